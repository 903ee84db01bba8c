import { fileName, joinPath, pathWithin } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { Entry, FileTree } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { readDataFile } from '../formats/data-file.js'
import { readDate } from '../formats/date.js'
import { Problems } from '../problems/problems.js'
import { readFrontMatter } from './front-matter.js'
import { MARKDOWN_EXTENSION, stemOf } from './names.js'
import type { Mount, PageFile } from './page.js'
import { splitFrontMatter } from './split-front-matter.js'
import { summaryFileOf } from './summary.js'

const HUGO_INDEX = '_index.md'

type Parsed = Pick<PageFile, 'matter' | 'body' | 'bodyLine'>

/** Reads the pages of every mount, drafts included. With a `cache`, a file that is as it was is not parsed again. */
export function findPages(
  tree: FileTree,
  mounts: Mount[],
  problems: Problems,
  cache?: Map<string, unknown>,
): PageFile[] {
  function parse(file: string, realFile: string): Parsed {
    if (!cache) return parsePage(tree, file, realFile, problems)
    const key = `source:${file}\0${realFile}`
    const earlier = cache.get(key) as { bytes: Buffer; parsed: Parsed } | undefined
    if (earlier?.bytes.equals(tree.read(file))) return earlier.parsed

    // The bytes that are kept must be those that were parsed, though the file may be saved again meanwhile.
    let bytes: Buffer | undefined
    const own = new Problems()
    const parsed = parsePage({ ...tree, read: (path) => (bytes = tree.read(path)) }, file, realFile, own)
    for (const problem of own.list()) problems.add(problem)
    if (own.list().length === 0) cache.set(key, { bytes, parsed })
    return parsed
  }

  return mounts.flatMap((mount) =>
    filesOf(tree, mount, mounts, problems).flatMap((file) => {
      const page = problems.attempt(() => placed(file, mount, tree.realPath(file), parse))
      // Without a title, it is a partial that happens to have Hugo's name for a folder's page.
      return !page || (fileName(file) === HUGO_INDEX && !page.matter.title) ? [] : [page]
    }),
  )
}

function filesOf(tree: FileTree, mount: Mount, mounts: Mount[], problems: Problems): string[] {
  if (mount.isFile) return [mount.source]
  const others = mounts.filter((other) => other !== mount).map(({ source }) => source)
  if (mount.type === 'main' && others.includes(mount.source)) return []

  const skipped = new Set([...others, summaryFileOf(tree, mount)])
  if (mount.type === 'main') skipped.add(joinPath(mount.source, 'public'))
  const wanted = ({ name, kind }: Entry, path: string): boolean => {
    if (skipped.has(path) || name === 'node_modules' || (/^[._]/.test(name) && name !== HUGO_INDEX)) return false
    return kind === 'folder' || MARKDOWN_EXTENSION.test(name) || (kind === 'unreadable' && !name.includes('.'))
  }
  return walkFiles(tree, mount.source, problems, wanted)
}

function parsePage(tree: FileTree, file: string, realFile: string, problems: Problems): Parsed {
  const { document, body, bodyLine } = MARKDOWN_EXTENSION.test(file)
    ? splitFrontMatter(readText(tree, file, problems), realFile)
    : { document: readDataFile(tree, file, problems), body: '', bodyLine: 1 }
  return { matter: readFrontMatter(document, realFile, problems), body, bodyLine }
}

function placed(
  file: string,
  mount: Mount,
  realFile: string,
  parse: (file: string, realFile: string) => Parsed,
): PageFile {
  const parsed = parse(file, realFile)
  const matter = { ...parsed.matter }
  if (mount.type === 'blog' && matter.date === undefined) {
    matter.day = readDate(/(?<=\/)\d{4}-\d\d-\d\d/.exec(file)?.[0] ?? '')[0]
    matter.date = matter.day?.day
  }
  const stem = mount.isFile ? 'index' : stemOf(pathWithin(mount.source, file) ?? file)
  return { ...parsed, file, realFile, mount, stem, matter }
}
