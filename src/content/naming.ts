import { splitPrefix, titleFromName } from './names.js'
import type { PageFile } from './page.js'
import { spellingsOf } from './spellings.js'

/** What to call a file or folder that has no title. */
export interface Naming {
  titleOf(name: string): string
  /** In the navigation. */
  labelOf(name: string): string
}

const WORD = /[^\s_-]+/g
const SEPARATORS = /(\d{4}-\d\d-\d\d)|[\s_-]+/g

/** Each word of the name with a capital. */
export function literalNaming(splitsAtUnderscores: boolean): Naming {
  const titleOf = (name: string): string =>
    titleFromName(splitsAtUnderscores ? name.replace(/(?<=[^_])_(?=[^_])/g, '-') : name)
  return { titleOf, labelOf: titleOf }
}

/** `aws_water-level` → `AWS water level`. `untitled` are the files whose own names will be needed. */
export function readableNaming(files: PageFile[], untitled: PageFile[]): Naming {
  const folders = new Set(files.map(({ stem }) => stem.slice(0, stem.lastIndexOf('/') + 1)))
  const paths = [...folders, ...untitled.map(({ stem }) => stem)].join(' ').toLowerCase()
  const spellings = spellingsOf(
    new Set(paths.split(/[\s/_-]/)),
    files.map(({ body }) => body),
  )

  function spell(word: string, isCapitalised: boolean): string {
    const known = spellings.get(word.toLowerCase())
    if (known && known !== known.toLowerCase()) return known
    // `CONTRIBUTING` is only how such files are named.
    const plain = /^[A-Z]{6,}$/.test(word) ? word.toLowerCase() : word
    return isCapitalised && plain === plain.toLowerCase() ? plain.replace(/^./u, (first) => first.toUpperCase()) : plain
  }

  function nameOf(written: string, capitalisesAfter: string): string {
    const name = splitPrefix(written).name.normalize()
    const spelled = name.replace(WORD, (word, at: number) => spell(word, at === 0 || name[at - 1] === capitalisesAfter))
    return spelled.replace(SEPARATORS, (_, date?: string) => date ?? ' ').trim() || name
  }

  // A page's title keeps the capitals of `literalNaming`.
  return { titleOf: (name) => nameOf(name, '-'), labelOf: (name) => nameOf(name, '') }
}
