import { indexRank } from '../../content/names.js'
import type { PageFile } from '../../content/page.js'
import { defaultUrl } from '../../content/routes.js'
import { fileName } from '../../files/paths.js'
import { addToGroup } from '../../formats/groups.js'
import { layerIndexesOf, type Source } from '../source.js'

/**
 * A layer's page replaces the one at its URL even if its file is called otherwise: `README.md` for `index.md`, or
 * `setup.mdx` for `01-setup.md`. It takes over that name, so that links, the order and the switchers go on working.
 */
export function topmostPages(files: PageFile[], source: Source): PageFile[] {
  if (source.layers.length === 1) return files
  const byUrl = new Map<string, PageFile[]>()
  for (const file of files) {
    const key = `${file.mount.source}\0${defaultUrl(file, indexRank(fileName(file.stem)) >= 0)}`
    addToGroup(byUrl, key, file)
  }

  const outcomes = new Map<PageFile, PageFile[]>()
  for (const group of [...byUrl.values()].filter(({ length }) => length > 1)) {
    const placed = group.map((file) => ({ file, ...layerIndexesOf(source, file.realFile) }))
    const base = placed.reduce((a, b) => (b.lowest < a.lowest ? b : a))
    const candidates = placed.filter((one) => one === base || one.lowest > base.lowest)
    const winner = candidates.reduce((a, b) => (b.own > a.own ? b : a), base)
    for (const { file, own } of candidates) if (own < winner.own) outcomes.set(file, [])
    outcomes.set(winner.file, [])
    outcomes.set(base.file, [{ ...winner.file, file: base.file.file, stem: base.file.stem }])
  }
  return files.flatMap((file) => outcomes.get(file) ?? file)
}

/** Those of some files that override a file in a lower layer. */
export function overridingFiles(files: Iterable<string>, source: Source): string[] {
  return [...files].filter((file) => {
    const { own, lowest } = layerIndexesOf(source, file)
    return lowest < own
  })
}
