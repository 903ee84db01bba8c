import { indexRank } from '../../content/names.js'
import type { PageFile } from '../../content/page.js'
import { defaultUrl } from '../../content/routes.js'
import { fileName } from '../../files/paths.js'
import { heightsOf, type Source } from './source.js'

/**
 * A layer's page replaces the one at its address even if its file is called otherwise: `README.md` for `index.md`, or
 * `setup.mdx` for `01-setup.md`. It takes over that name, so that links, the order and the switchers go on working.
 */
export function topmostPages(files: PageFile[], source: Source): PageFile[] {
  if (source.layers.length === 1) return files
  const byAddress = new Map<string, PageFile[]>()
  for (const file of files) {
    const key = `${file.mount.source}\0${defaultUrl(file, indexRank(fileName(file.stem)) >= 0)}`
    if (!byAddress.get(key)?.push(file)) byAddress.set(key, [file])
  }

  const outcomes = new Map<PageFile, PageFile[]>()
  for (const group of [...byAddress.values()].filter(({ length }) => length > 1)) {
    const placed = group.map((file) => ({ file, ...heightsOf(source, file.realFile) }))
    const holder = placed.reduce((a, b) => (b.lowest < a.lowest ? b : a))
    const rivals = placed.filter((one) => one === holder || one.lowest > holder.lowest)
    const winner = rivals.reduce((a, b) => (b.own > a.own ? b : a), holder)
    for (const { file, own } of rivals) if (own < winner.own) outcomes.set(file, [])
    outcomes.set(winner.file, [])
    outcomes.set(holder.file, [{ ...winner.file, file: holder.file.file, stem: holder.file.stem }])
  }
  return files.flatMap((file) => outcomes.get(file) ?? file)
}

/** Those of some files that cover a file in a lower layer. */
export function coveringFiles(files: Iterable<string>, source: Source): string[] {
  return [...files].filter((file) => {
    const { own, lowest } = heightsOf(source, file)
    return lowest < own
  })
}
