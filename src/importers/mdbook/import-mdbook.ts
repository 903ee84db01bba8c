import { posix } from 'node:path'
import { allEntries } from '../../config/nav-entry.js'
import { readSummary } from '../../content/summary.js'
import { joinPath, parentPath, pathWithin } from '../../files/paths.js'
import { readDataFile } from '../../formats/data-file.js'
import { decodeLoosely, encodePath, isExternal, withEndSlashes } from '../../formats/url.js'
import { Problems } from '../../problems/problems.js'
import type { ImportContext, ImporterResult } from '../importer.js'
import { ImportedSettings, Setting } from '../setting.js'
import { noteLosses } from './notes.js'
import { preprocess } from './preprocessors.js'

/** Reads `book.toml`. The navigation is `SUMMARY.md`, which any site may have. */
export function importMdbook(file: string, context: ImportContext): ImporterResult {
  const { tree, problems } = context
  const document = readDataFile(tree, file, problems)
  const root = new Setting(document.data, (path) => ({ file, line: document.lineOf(path) }))
  const home = parentPath(file)
  const folder = joinPath(home, root.get('book', 'src').text ?? 'src')
  const html = root.get('output', 'html')
  const editUrl = html.get('edit-url-template').text
  const chapters = chaptersOf(folder, context)
  const output = [root.get('build', 'build-dir').text ?? 'book', '_site'].map((name) => joinPath(home, name))
  noteLosses(root, home, context)
  return {
    folder,
    settings: settingsOf(root, home, folder, context),
    conventions: {
      opensAtFirstPage: true,
      linksToNeighbours: true,
      markdown: {
        headingIds: 'ascii-lowercase',
        texDelimiters: html.get('mathjax-support').flag ? 'escaped' : undefined,
      },
      isPage: (path, { isFolder, byDefault }) =>
        byDefault || chapters.some((chapter) => (isFolder ? pathWithin(path, chapter) : chapter === path)),
      isCopied: (path) => !output.some((built) => pathWithin(folder, built) && pathWithin(built, path)),
      editUrlOf: editUrl
        ? (path) => editUrl.replaceAll('{path}', encodePath(posix.relative(`/${home}`, `/${path}`)))
        : undefined,
      adaptPages: (pages, rules) =>
        pages.flatMap((page) => preprocess(page, root.get('preprocessor'), rules.problems) ?? []),
      urlOf({ section, stem, isIndex }) {
        if (section !== folder) return undefined
        return isIndex && /(^|\/)(index|readme)$/i.test(stem) ? withEndSlashes(parentPath(stem)) : `/${stem}.html`
      },
    },
  }
}

/** A chapter is a page whatever its name is. */
function chaptersOf(source: string, { tree }: ImportContext): string[] {
  const summary = readSummary(tree, { source, isFile: false, url: '/', type: 'main' }, new Problems())
  return allEntries(summary?.entries ?? []).flatMap(({ link }) =>
    link && /(^|\/)(_|public\/)/.test(link) ? joinPath(source, decodeLoosely(link)) : [],
  )
}

function settingsOf(root: Setting, home: string, folder: string, { tree, problems }: ImportContext): ImportedSettings {
  const [book, html] = [root.get('book'), root.get('output', 'html')]
  const settings = new ImportedSettings()
  const fromDocs = (path: string): string => encodePath(posix.relative(`/${folder}`, `/${joinPath(home, path)}`))
  settings.set('site_name', book.get('title'))
  settings.set('extra.tagline', book.get('description'))
  settings.set('lang', book.get('language'), book.get('language').text?.replace('_', '-'))
  // It often leads to the book's folder.
  settings.set(
    'repo_url',
    html.get('git-repository-url'),
    html.get('git-repository-url').text?.replace(/\/(?:-\/)?(?:tree|blob)\/.*/, ''),
  )
  settings.set('theme.css', html.get('additional-css'), html.get('additional-css').texts.map(fromDocs))
  settings.set('search.enabled', html.get('search', 'enable'), html.get('search', 'enable').flag)
  const url = html.get('site-url')
  settings.set(isExternal(url.text ?? '') ? 'site_url' : 'base_path', url)
  const icons = ['svg', 'png'].map((type) => joinPath(html.get('theme').text ?? 'theme', `favicon.${type}`))
  const favicon = icons.find((path) => tree.kind(joinPath(home, path)) === 'file')
  settings.set('favicon', html.get('theme'), favicon && fromDocs(favicon))

  const basePath = url.text?.startsWith('/') ? withEndSlashes(url.text) : '/'
  for (const [written, to] of html.get('redirect').entries) {
    const [from, target = ''] = [posix.join('/', written), to.text]
    if (from.includes('#')) {
      problems.note(
        to.place,
        `the redirect from the anchor "${written}" does not carry over`,
        'Leave a link at the old heading.',
      )
    } else if (isExternal(target) || target.startsWith('/')) {
      settings.set(['redirects', from], to, target.startsWith(basePath) ? target.slice(basePath.length - 1) : target)
    } else {
      // A target starts beside the old page.
      settings.set(['redirects', from], to, posix.join(from.replace(/[^/]*$/, '').slice(1), target))
    }
  }
  return settings
}
