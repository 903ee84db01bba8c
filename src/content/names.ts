export const MARKDOWN_EXTENSION = /\.(md|markdown|mdx)$/i

const PREFIX = /^(\d+)[-_](?=[^.])/
const DATE = /^((19|20)\d\d([-_]|\d{4}[-_])|\d\d?[-_]\d\d?[-_](19|20)\d\d(?!\d))/
const VERSION = /^(0|[1-9]\d?)[-_]\d\d?([-_.]|$)/

/** Splits `02-setup` into its place in the order and its name. Dates and versions are no prefixes. */
export function splitPrefix(stem: string): { prefix?: number; name: string } {
  const found = DATE.test(stem) || VERSION.test(stem) ? null : PREFIX.exec(stem)
  return found ? { prefix: Number(found[1]), name: stem.slice(found[0].length) } : { name: stem }
}

export function stemOf(path: string): string {
  return path.replace(MARKDOWN_EXTENSION, '')
}

/** `03-getting-started` → `Getting Started` */
export function titleFromName(stem: string): string {
  return splitPrefix(stem)
    .name.normalize()
    .replace(/(\d{4}-\d\d-\d\d)|-/g, (_, date?: string) => date ?? ' ')
    .replace(/(?<=^| )[a-z]/g, (letter) => letter.toUpperCase())
}

const INDEX_NAMES = [/^index(\.html)?$/i, /^readme$/i, /^_index$/]

/** How strong a file's claim is to be its folder's page: 0 is the strongest, and -1 none. */
export function indexRank(stem: string): number {
  const { name } = splitPrefix(stem)
  return INDEX_NAMES.findIndex((pattern) => pattern.test(name))
}

/** The segments of a URL that a path of folders, or of folders and a stem, gives. */
export function urlSegments(path: string): string[] {
  return path ? path.split('/').map((segment) => splitPrefix(segment).name.normalize()) : []
}
