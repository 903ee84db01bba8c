import { appendFileSync, lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { hasPages } from '../content/has-pages.js'
import { folderTree } from '../files/folder-tree.js'
import { installedPath } from '../files/installation.js'
import { printable } from '../problems/problem.js'

const IGNORES_OUTPUT = /^(\ufeff)?(\*\*)?\/?_site\/?\*?\s*$/m

/** `dir` is the docs folder as typed, and `source` its path in the repository at `root`. */
export function createStarterFiles(dir: string, root: string, source: string): void {
  const tree = folderTree(root)
  // Docs that have pages get none of ours among them.
  if (!hasPages(tree, source)) {
    const readme = tree.list('').find(({ name, kind }) => kind === 'file' && /^readme\.(md|markdown)$/i.test(name))
    const include = readme && `<!-- @include: ${posix.relative(`/${source}`, `/${readme.name}`)} -->\n`
    create(join(dir, 'index.md'), include ?? themeFile('starter/index.md'))
    create(join(dir, '01-writing-pages.md'), themeFile('starter/01-writing-pages.md'))
  }
  create(join(dir, 'config.toml'), themeFile('starter/config.toml'))
  create(join(dir, '_layout.html'), themeFile('layouts/base.html'))
}

/** Returns whether it wrote. Whatever is there stays, even a symbolic link that leads nowhere. */
export function create(path: string, content: string): boolean {
  const isFree = !lstatSync(path, { throwIfNoEntry: false })
  if (isFree) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, content, { flag: 'wx' })
  }
  console.log(printable(`${isFree ? 'Wrote' : 'Kept '} ${path}`))
  return isFree
}

export function ignoreOutput(file: string): void {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return void create(file, '_site/\n')
  const text = readFileSync(file, 'utf8')
  if (IGNORES_OUTPUT.test(text)) return
  if (text.includes('\0'))
    return console.log(printable(`Add _site/ to ${file}, and save it as UTF-8 so that git reads it`))
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n'
  appendFileSync(file, `${text === '' || text.endsWith('\n') ? '' : lineEnd}_site/${lineEnd}`)
  console.log(printable(`Added _site/ to ${file}`))
}

function themeFile(file: string): string {
  return readFileSync(installedPath(`theme/${file}`), 'utf8')
}
