import { fileName, joinPath, pathWithin } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FolderEntry } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { readDate } from '../formats/date.js'
import { Problems } from '../problems/problems.js'
import { prepareWorker } from '../threads/threads.js'
import { tuneV8ForLargeHeap } from '../threads/v8-flags.js'
import { type FrontMatter, readFrontMatter } from './front-matter.js'
import { MARKDOWN_EXTENSION, stemOf } from './names.js'
import type { PageSource, PageSourceContext, ParsedFile } from './page-source.js'
import { hasOwnPageTypes } from './page-types.js'
import type { Mount, PageFile } from './page.js'
import { splitFrontMatter } from './split-front-matter.js'
import { summaryFileOf } from './summary.js'

/** Some generators' name for a folder's own page. */
const UNDERSCORE_INDEX = '_index.md'
/** So many pages usually hold enough text for a worker to pay. */
const MANY_FILES = 300
const VERY_MANY_FILES = 3000

/** Each Markdown file is a page. */
export const markdownFilePages: PageSource = {
  accepts: () => true,
  read(mount, context) {
    const files = filesOf(mount, context)
    // A build that follows another has little to render.
    if (files.length >= MANY_FILES && !context.parsedFiles?.size) prepareWorker('render')
    if (files.length >= VERY_MANY_FILES) tuneV8ForLargeHeap()
    return files.flatMap((file) => {
      const page = context.problems.attempt(() => readPage(file, mount, context))
      // Without a title, it is a partial that happens to have this name.
      return !page || (fileName(file) === UNDERSCORE_INDEX && !page.matter.title) ? [] : [page]
    })
  },
}

/** A post with no date has the one in its path. */
export function datedByName(matter: FrontMatter, file: string, mount: Mount): FrontMatter {
  if (mount.type !== 'blog' || matter.date !== undefined) return matter
  const [day] = readDate(/(?<=\/)\d{4}-\d\d-\d\d/.exec(file)?.[0] ?? '')
  return { ...matter, day, date: day?.day }
}

function filesOf(mount: Mount, { tree, config, mounts, problems }: PageSourceContext): string[] {
  if (mount.isFile) return [mount.source]
  const others = mounts.filter((other) => other !== mount).map(({ source }) => source)
  if (mount.type === 'main' && others.includes(mount.source)) return []

  const skipped = new Set([...others, summaryFileOf(tree, mount)])
  if (mount.type === 'main') skipped.add(joinPath(mount.source, 'public'))
  const isPageByDefault = ({ name, kind }: FolderEntry, path: string): boolean => {
    if (skipped.has(path) || name === 'node_modules' || (/^[._]/.test(name) && name !== UNDERSCORE_INDEX)) return false
    return kind === 'folder' || MARKDOWN_EXTENSION.test(name) || (kind === 'unreadable' && !name.includes('.'))
  }
  const wanted = (entry: FolderEntry, path: string): boolean => {
    const byDefault = isPageByDefault(entry, path)
    if (!config.isPage || others.includes(path) || entry.name === 'node_modules') return byDefault
    return config.isPage(path, { isFolder: entry.kind === 'folder', byDefault })
  }
  return walkFiles(tree, mount.source, problems, wanted)
}

function readPage(file: string, mount: Mount, context: PageSourceContext): PageFile {
  const realFile = context.tree.realPath(file)
  const { matter, body, bodyLine } = parseOnce(file, realFile, context)
  const stem = mount.isFile ? 'index' : stemOf(pathWithin(mount.source, file) ?? file)
  return { file, realFile, mount, stem, matter: datedByName(matter, file, mount), body, bodyLine }
}

function parseOnce(file: string, realFile: string, context: PageSourceContext): ParsedFile {
  const { tree, problems, parsedFiles } = context
  if (!parsedFiles) return parse(file, realFile, context)
  const key = `${file}\0${realFile}`
  const earlier = parsedFiles.get(key)
  if (earlier?.bytes.equals(tree.read(file))) return earlier.parsed

  // The bytes that are kept must be those that were parsed, though the file may be saved again meanwhile.
  let bytes: Buffer = Buffer.alloc(0)
  const own = new Problems()
  const parsed = parse(file, realFile, {
    ...context,
    tree: { ...tree, read: (path) => (bytes = tree.read(path)) },
    problems: own,
  })
  for (const problem of own.list()) problems.add(problem)
  if (own.list().length === 0) parsedFiles.set(key, { bytes, parsed })
  return parsed
}

function parse(file: string, realFile: string, { tree, config, problems }: PageSourceContext): ParsedFile {
  const { document, body, bodyLine, fault, mayBeDraft } = splitFrontMatter(
    readText(tree, file, problems),
    realFile,
    problems,
  )
  const matter = readFrontMatter(document, realFile, problems)
  // A site with schemas has asked that every page be validated.
  if (fault && hasOwnPageTypes(tree, config.folder)) problems.add(fault)
  else if (fault) {
    const outcome = mayBeDraft ? 'the page may be a draft, so it is left out' : 'the fields that can be read are used'
    problems.warn(fault, `${fault.message}; ${outcome}`, fault.fix)
  }
  return {
    matter: mayBeDraft ? { ...matter, draft: true, fields: { ...matter.fields, draft: true } } : matter,
    body,
    bodyLine,
  }
}
