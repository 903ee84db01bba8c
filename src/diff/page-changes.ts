import { isDeepStrictEqual } from 'node:util'
import { parseBlocks } from './blocks.js'
import type { PageChange } from './comparison.js'
import type { Pairing } from './pair-pages.js'
import { assetSuccessors, urlRewriter } from './rewrite-urls.js'
import type { Side, WrittenPage } from './side.js'

/** What a reader would find different, in the order of the new site's pages, with the removed ones last. */
export function pageChanges(base: Side, head: Side, { pairs, added, removed }: Pairing): PageChange[] {
  const oldBodyOf = urlRewriter(base.site, head.site, pairs)
  const changes = new Map<unknown, PageChange>(added.map((page) => [page, describe('added', page)]))
  const gone = removed.filter(({ draft }) => !draft)

  for (const pair of pairs) {
    const { before, after } = pair
    // A preview shows the drafts that it changes, but no reader of the site sees them.
    if (before.draft !== after.draft) {
      if (before.draft) changes.set(after, describe('added', after))
      else gone.push(before)
      continue
    }
    const assets = assetSuccessors(base.site, head.site, pair)
    const { content } = after
    const oldBody = oldBodyOf(before.content, content, assets)
    const isChanged =
      [...assets.values()].includes(undefined) ||
      !readAlike(oldBody, content) ||
      !isDeepStrictEqual(before.fields, after.fields) // layouts show the front matter, which is not in the body
    const edit = isChanged ? { contentBefore: oldBody } : {}
    if (before.url !== after.url) changes.set(after, { ...describe('moved', after), from: before.url, ...edit })
    else if (isChanged || before.title !== after.title) {
      changes.set(after, { ...describe('changed', after), contentBefore: oldBody })
    }
  }
  return [
    ...head.site.pages.flatMap((page) => changes.get(page) ?? []),
    ...gone.map((page) => describe('removed', page)),
  ]
}

function describe(kind: PageChange['kind'], { url, title }: WrittenPage): PageChange {
  return { kind, url, title }
}

function readAlike(a: string, b: string): boolean {
  return a === b || parseBlocks(a).key === parseBlocks(b).key
}
