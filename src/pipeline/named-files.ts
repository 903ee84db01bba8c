import { fileName, parentPath } from '../files/paths.js'

/** Files that may lead on to further ones: by an include, a link, a `$ref` or a style's `url()`. */
const DOCUMENT = /(^|\/)[^./]+$|\.(mdx?|markdown|mkd|txt|text|inc|rst|html?|css|svg|ya?ml|json|toml|snippet)$/i
/** An extension, or what follows a slash. */
const NAME_ENDING = /\.[a-z]\w*|\/[\w-]+/g

export interface OtherFiles {
  files: string[]
  read: (file: string) => string
  realPath: (file: string) => string
}

/** Whether a text may name one of some paths, by itself or through other files. Only names count, not folders. */
export function leadsTo(start: string, paths: string[], { files, read, realPath }: OtherFiles): boolean {
  const signs = [...new Set(paths.flatMap(signsOf))]
  const unnamed = new Set(files)
  for (let text = start.toLowerCase(); text !== '';) {
    if (signs.some((sign) => text.includes(sign))) return true
    const names = namesIn(text)
    const named = [...unnamed].filter((file) => names.has(lastWordOf(file)) && unnamed.delete(file))
    if (named.some((file) => paths.includes(realPath(file)))) return true
    const documents = named.filter((file) => DOCUMENT.test(file))
    text = documents.map(read).join('\n').toLowerCase()
  }
  return false
}

/** A text that leads to a path holds one of these. */
function signsOf(path: string): string[] {
  const name = fileName(path).toLowerCase()
  // The rest of the name may be escaped, in any of several ways.
  const [plain = ''] = name.split(/[^\w.-]+/).sort((a, b) => b.length - a.length)
  const stem = plain.replace(/\.(mdx?|markdown|html?)$/, '')
  // A layout may put a name together.
  const folder = fileName(parentPath(path)).toLowerCase()
  const composed = folder ? [...'{%$"'].map((next) => `${folder}/${next}`) : []
  return [plain, plain === name ? `/${stem}` : stem, ...composed]
}

function namesIn(text: string): Set<string> {
  const names = new Set<string>()
  for (const { 0: ending, index } of text.matchAll(NAME_ENDING)) {
    let start = index
    while (ending[0] === '.' && /[\w-]/.test(text[start - 1] ?? '')) start--
    const word = text.slice(start, index + ending.length).replace('/', '')
    // The word may begin with the digits of an escape, as in `a%20b.md`.
    names.add(word).add(text[start - 1] === '%' ? word.slice(2) : word)
  }
  return names
}

/** `b.md` of `a b.md`, however its space is written. */
function lastWordOf(file: string): string {
  return /[\w-]*(\.\w+)?$/.exec(fileName(file).toLowerCase())?.[0] ?? ''
}
