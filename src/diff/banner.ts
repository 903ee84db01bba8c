import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Site, SitePage } from '../pipeline/site.js'
import { installedPath } from '../files/installation.js'
import { addToBody } from '../html/body.js'
import { escapeHtml } from '../html/escape.js'
import { addToHead } from '../html/head.js'
import { bannerHtml, type Banner } from './banner-html.js'
import { MARK } from './deleted.js'
import { markChanges } from './marks.js'

/** Gives every page a banner that says what this site is, and marks on each changed page what changed. */
export function addPreviewBanner(site: Site, banner: Banner): void {
  const head =
    `<link rel="stylesheet" href="${addAsset(site, 'css')}">` +
    `<script type="module" src="${addAsset(site, 'js')}"></script>`
  const changes = banner.comparison?.pages.filter(({ kind }) => kind !== 'removed')
  const indexByUrl = new Map(changes?.map(({ url }, index) => [url, index]))

  for (const page of site.pages) {
    const index = indexByUrl.get(page.url) ?? -1
    const marked = markedDocument(page, changes?.[index]?.contentBefore)
    const document = marked ?? Buffer.from(site.files.read(page.outputPath) ?? []).toString()
    const body = bannerHtml(banner, changes && { changes, index, hasMarks: !!marked, basePath: site.basePath })
    site.files.set(page.outputPath, Buffer.from(addToBody(addToHead(document, head), body)))
  }
}

/** Returns its URL, which changes with its content because Pages caches. */
function addAsset(site: Site, extension: 'css' | 'js'): string {
  const content = readFileSync(installedPath(`theme/assets/preview.${extension}`))
  const file = `_preview/banner.${createHash('sha256').update(content).digest('hex').slice(0, 8)}.${extension}`
  site.files.set(file, content)
  return escapeHtml(`${site.basePath}/${file}`)
}

/** The marked body goes through the layout, which may add to it. Undefined if no mark would show. */
function markedDocument(page: SitePage, contentBefore: string | undefined): string | undefined {
  if (contentBefore === undefined) return undefined
  const document = page.layOut(page.layout, markChanges(contentBefore, page.content))
  return document.includes(` ${MARK}="`) ? document : undefined
}
