import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { decodeHTMLAttribute } from 'entities/decode'
import type { Site, SitePage } from '../pipeline/site.js'
import { installedPath } from '../files/installation.js'
import { fromByteString, toByteString } from '../files/text.js'
import { decodeLoosely } from '../formats/url.js'
import { addToBody } from '../html/body.js'
import { escapeHtml } from '../html/escape.js'
import { addToHead } from '../html/head.js'
import { bannerHtml, type Banner } from './banner-html.js'
import { changeList } from './change-list.js'
import type { Comparison } from './comparison.js'
import { markChanges } from './marks.js'
import { FILES_BEFORE, MARK } from './markup.js'

const OLD_IMAGE = new RegExp(`<img src="[^"]*?/${FILES_BEFORE}([^"?]+)`, 'g')

/** Gives every page a banner that says what this site is, and marks on each changed page what changed. */
export function addPreviewBanner(site: Site, banner: Banner): void {
  const [css, js] = ['css', 'js'].map((type) =>
    addAsset(site, `banner.${type}`, readFileSync(installedPath(`theme/assets/preview.${type}`))),
  )
  const head = `<link rel="stylesheet" href="${css}"><script type="module" src="${js}"></script>`
  const { comparison } = banner
  const all = comparison?.pages ?? []
  const changes = all.filter(({ kind }) => kind !== 'removed')
  const indexByUrl = new Map(changes.map(({ url }, index) => [url, index]))
  const listUrl = addAsset(site, 'changes.json', Buffer.from(JSON.stringify(changeList(site, all))))
  const bannerAt = (index: number, hasMarks: boolean): string =>
    bannerHtml(banner, {
      changes,
      index,
      hasMarks,
      removed: all.length - changes.length,
      basePath: site.basePath,
      listUrl,
    })
  const onUnchangedPages = bannerAt(-1, false)

  for (const page of site.pages) {
    const index = indexByUrl.get(page.url) ?? -1
    const marked = comparison && markedDocument(site, page, changes[index]?.contentBefore, comparison)
    const body = index < 0 ? onUnchangedPages : bannerAt(index, marked !== undefined)
    const document = toByteString(marked ?? site.files.read(page.outputPath) ?? '')
    site.files.set(
      page.outputPath,
      fromByteString(addToBody(addToHead(document, toByteString(head)), toByteString(body))),
    )
  }
}

/** Returns its URL, which changes with its content because Pages caches. */
function addAsset(site: Site, name: string, content: Buffer): string {
  const file = `_preview/${name.replace('.', `.${createHash('sha256').update(content).digest('hex').slice(0, 8)}.`)}`
  site.files.set(file, content)
  return escapeHtml(`${site.basePath}/${file}`)
}

/** The marked body goes through the layout, which may add to it. Undefined if no mark would show. */
function markedDocument(
  site: Site,
  page: SitePage,
  before: string | undefined,
  comparison: Comparison,
): string | undefined {
  if (before === undefined) return undefined
  const content = markChanges(before, page.content, site.basePath)
  for (const [, written = ''] of content.matchAll(OLD_IMAGE)) {
    const path = decodeLoosely(decodeHTMLAttribute(written).replace(/#.*/, ''))
    const bytes = comparison.readBefore(path)
    if (bytes) site.files.offer(FILES_BEFORE + path, bytes)
  }
  const document = page.layOut(page.layout, content)
  return document.includes(` ${MARK}="`) ? document : undefined
}
