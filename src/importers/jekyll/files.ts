import type { Conventions } from '../../config/conventions.js'
import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { fileName, parentPath } from '../../files/paths.js'
import { decodeText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { asText, asTexts } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import { collectionAt, type JekyllSite, sitePath } from './site.js'

const ALWAYS_EXCLUDED = 'gemfiles Gemfile node_modules vendor/bundle/ vendor/cache/ vendor/gems/ vendor/ruby/'
/** Jekyll runs any file that has front matter. Only these are likely to, which spares reading the rest. */
const MAY_BE_TEMPLATE = /\.(html?|xml|json|txt|s?css|sass|js|coffee|webmanifest|ics)$/i

export const POST_NAME = /^(\d{2,4}-\d\d?-\d\d?)-(.*)$/

/** Ruby's `fnmatch` with no flags, where `*` crosses folders. It takes linear time for each `*`. */
export function matchesGlob(pattern: string, path: string): boolean {
  let [inPattern, inPath, star, resume] = [0, 0, -1, 0]
  while (inPath < path.length) {
    if (pattern[inPattern] === '*') [star, resume] = [inPattern++, inPath]
    else if (pattern[inPattern] === '?' || pattern[inPattern] === path[inPath])
      [inPattern, inPath] = [inPattern + 1, inPath + 1]
    else if (star >= 0) [inPattern, inPath] = [star + 1, ++resume]
    else return false
  }
  return /^\**$/.test(pattern.slice(inPattern))
}

/** Says what Jekyll makes of each file of a site. */
export class JekyllFiles {
  readonly #included: string[]
  readonly #excluded: string[]

  constructor(
    private readonly site: JekyllSite,
    private readonly tree: FileTree,
  ) {
    const patterns = (value: unknown): string[] => asTexts(value).map((pattern) => pattern.replace(/^\.?\//, ''))
    const { include, exclude, destination } = site.config
    this.#included = patterns(include).filter(Boolean)
    this.#excluded = [
      ...patterns(exclude),
      ...ALWAYS_EXCLUDED.split(' '),
      ...patterns(`${asText(destination) ?? '_site'}/`),
    ].filter((pattern) => pattern && !this.#included.includes(pattern))
  }

  readonly isPage: NonNullable<Conventions['isPage']> = (file, { isFolder }) => {
    const path = sitePath(this.site, file)
    if (!this.isRead(path, isFolder)) return false
    const collection = collectionAt(this.site, path)
    if (collection && !collection.isOutput) return false
    if (isFolder) return true
    if (collection?.label === 'posts' && !POST_NAME.test(fileName(path))) return false
    return MARKDOWN_EXTENSION.test(path) || (/\.html?$/i.test(path) && this.isTemplate(file))
  }

  readonly isCopied = (file: string): boolean => {
    const path = sitePath(this.site, file)
    for (let folder = parentPath(path); folder; folder = parentPath(folder))
      if (!this.isRead(folder, true)) return false
    return this.isRead(path, false) && !collectionAt(this.site, path) && !this.isTemplate(file)
  }

  /** Whether Jekyll reads an entry of a folder that it reads. */
  isRead(path: string, isFolder: boolean): boolean {
    const name = fileName(path)
    const matches = (pattern: string, subject: string): boolean =>
      subject.startsWith(pattern) || matchesGlob(pattern, subject) || (isFolder && pattern === `${subject}/`)
    if (this.#included.some((pattern) => matches(pattern, name) || pattern === path)) return true
    if (this.#excluded.some((pattern) => matches(pattern, path))) return false
    const isCollection = name === '_posts' || this.site.collections.some((one) => `${one.path}/`.startsWith(`${path}/`))
    return isCollection || !/^[._#~]|~$/.test(name)
  }

  /** Whether a file that is no Markdown has front matter. */
  isTemplate(file: string): boolean {
    if (!MAY_BE_TEMPLATE.test(file)) return false
    const ignored = new Problems()
    const start = ignored.attempt(() => decodeText(this.tree.read(file).subarray(0, 64), file, ignored))
    return /^---\s*\n/.test(start ?? '')
  }
}
