import { readdirSync, readFileSync } from 'node:fs'
import { installedPath } from '../files/installation.js'
import { joinPath } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import type { Problems } from '../problems/problems.js'

export interface TemplateFile {
  file: string
  source: string
}

/** Each kind of template, by name. The base layout is called `default`. */
export type TemplateFiles = Record<'layouts' | 'partials' | 'shortcodes', Map<string, TemplateFile>>

export function builtInTemplates(): TemplateFiles {
  return {
    layouts: builtInFolder('layouts'),
    partials: builtInFolder('partials'),
    shortcodes: builtInFolder('shortcodes'),
  }
}

/** Every edition and rebuild gets the same objects, so each is parsed once. */
const builtInFolders = new Map<string, Map<string, TemplateFile>>()

export function builtInFolder(folder: string): Map<string, TemplateFile> {
  const templates = builtInFolders.get(folder) ?? readBuiltInFolder(folder)
  builtInFolders.set(folder, templates)
  return templates
}

function readBuiltInFolder(folder: string): Map<string, TemplateFile> {
  return new Map(
    readdirSync(installedPath(`theme/${folder}`)).map((name) => [
      name === 'base.html' ? 'default' : name.replace('.html', ''),
      { file: `(built-in)/${folder}/${name}`, source: readFileSync(installedPath(`theme/${folder}/${name}`), 'utf8') },
    ]),
  )
}

export function ownTemplates(tree: FileTree, docsFolder: string, problems: Problems): TemplateFiles {
  function read(folder: string, pattern: RegExp): Map<string, TemplateFile> {
    const found = new Map<string, TemplateFile>()
    for (const { name, kind } of tree.list(folder)) {
      const match = kind === 'folder' ? null : pattern.exec(name)
      const file = tree.realPath(joinPath(folder, name))
      const source = match ? problems.attempt(() => readText(tree, file, problems)) : undefined
      if (source !== undefined) found.set(match?.[1] ?? 'default', { file, source })
    }
    return found
  }

  return {
    layouts: read(docsFolder, /^_layout(?:\.(.+))?\.html$/i),
    partials: read(joinPath(docsFolder, '_partials'), /^([^.].*)\.html$/i),
    shortcodes: read(joinPath(docsFolder, '_shortcodes'), /^([^.].*)\.html$/i),
  }
}
