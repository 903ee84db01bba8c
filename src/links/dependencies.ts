import { MARKDOWN_EXTENSION } from '../content/names.js'
import { joinPath, parentPath, pathWithin } from '../files/paths.js'
import { isPrivate } from '../files/private.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely, splitUrl } from '../formats/url.js'
import { scanHtml } from '../markdown/raw-html.js'

const CSS_URL = /(?:url\( *["']?|@import *["'])([^"'()\n]+)/g

/** The files of `folder` that an HTML or CSS file names by a relative path. It is published as it is, and needs them. */
export function dependenciesOf(tree: FileTree, file: string, folder: string): string[] {
  if (!/\.(html?|css)$/i.test(file)) return []
  const text = tree.read(file).toString()
  const inTags = scanHtml(text, { file, line: 1 }).parts.flatMap((part) =>
    typeof part !== 'string' && part.type === 'url' ? part.written : [],
  )
  const inStyles = [...text.matchAll(CSS_URL)].map(([, url = '']) => url.trim())
  return [...new Set([...inTags, ...inStyles].map((url) => splitUrl(url).path))]
    .filter((path) => path !== '' && !path.startsWith('/'))
    .map((path) => joinPath(parentPath(file), decodeLoosely(path)))
    .map((path) => (tree.kind(path) === 'folder' ? joinPath(path, 'index.html') : path))
    .filter((path) => tree.kind(path) === 'file' && pathWithin(folder, path) !== undefined)
    .filter((path) => !isPrivate(tree, path) && !MARKDOWN_EXTENSION.test(path))
}
