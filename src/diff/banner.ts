import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Site, SitePage } from '../build/site.js'
import { installedPath } from '../files/installation.js'
import { escapeHtml } from '../html/escape.js'
import { insertIntoDocument } from '../html/insert.js'
import { bannerHtml, type Banner } from './banner-html.js'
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
    const plain = new TextDecoder('utf-8', { ignoreBOM: true }).decode(site.files.read(page.outputPath))
    const marked = withMarks(plain, page, changes?.[index]?.contentBefore)
    const tour = changes && { changes, index, hasMarks: marked !== plain, basePath: site.basePath }
    site.files.set(page.outputPath, Buffer.from(insertIntoDocument(marked, { head, body: bannerHtml(banner, tour) })))
  }
}

/** Returns its address, which changes with its content because Pages caches. */
function addAsset(site: Site, extension: 'css' | 'js'): string {
  const content = readFileSync(installedPath(`theme/assets/preview.${extension}`))
  const file = `_preview/banner.${createHash('sha256').update(content).digest('hex').slice(0, 8)}.${extension}`
  site.files.set(file, content)
  return escapeHtml(`${site.basePath}/${file}`)
}

function withMarks(document: string, page: SitePage, contentBefore: string | undefined): string {
  // An empty body cannot be found in its document, and a layout need not show the body at all.
  const start = contentBefore === undefined || page.content === '' ? -1 : document.indexOf(page.content)
  if (start < 0) return document
  const marked = markChanges(contentBefore ?? '', page.content)
  return document.slice(0, start) + marked + document.slice(start + page.content.length)
}
