import type { Site } from '../../pipeline/site.js'
import { addToBody } from '../../html/body.js'
import { escapeHtml } from '../../html/escape.js'
import { addToHead } from '../../html/head.js'
import type { Problem } from '../../problems/problem.js'
import { counted } from '../../problems/wording.js'
import { overlayHtml } from './overlay.js'
import type { Checkout } from '../../git/checkout.js'

/** Where the server's own files are. It lies outside every base path, and no page can have it. */
export const DEV_PATH = '/.docs-action'

export interface Toolbar {
  buildId: string
  problems: Problem[]
  /** Absent for a document that is not a page. */
  layouts?: { names: string[]; own: string; shown: string }
  sites?: Pick<Site, 'domains' | 'domain'>
}

/** Adds the toolbar, the overlay and the script that reloads. */
export function withToolbar(
  document: string,
  { buildId, problems, layouts, sites }: Toolbar,
  checkout: Checkout,
): string {
  const controls = sitePicker(sites) + (layouts ? layoutPicker(layouts) : '') + problemsButton(problems)
  const assets = `<link rel="stylesheet" href="${DEV_PATH}/dev.css"><script type="module" src="${DEV_PATH}/dev.js"></script>`
  const toolbar =
    `<aside id="docs-action-dev" aria-label="Development server" lang="en" dir="ltr" data-build="${buildId}">` +
    `<div><span class="dev-status" role="status">Live</span>${controls}</div>` +
    `${problems.length > 0 ? overlayHtml(problems, checkout) : ''}</aside>`
  return addToBody(addToHead(document, assets), toolbar)
}

function sitePicker({ domains, domain }: Toolbar['sites'] = { domains: [] }): string {
  if (domains.length < 2) return ''
  const options = domains.map(({ key }) => `<option${key === domain?.key ? ' selected' : ''}>${key}</option>`)
  return `<label for="docs-action-site">Site</label><select id="docs-action-site">${options.join('')}</select>`
}

function layoutPicker({ names, own, shown }: NonNullable<Toolbar['layouts']>): string {
  const options = names.map((name) => {
    const attributes = (name === own ? ' data-own' : '') + (name === shown ? ' selected' : '')
    return `<option value="${escapeHtml(name)}"${attributes}>${escapeHtml(name)}</option>`
  })
  return `<label for="docs-action-layout">Layout</label><select id="docs-action-layout">${options.join('')}</select>`
}

function problemsButton(problems: Problem[]): string {
  const severity = problems[0]?.severity
  if (!severity) return ''
  const text = counted(problems.length, severity)
  return `<button type="button" class="dev-problems" aria-haspopup="dialog" data-severity="${severity}">${text}</button>`
}
