import type { Config } from '../config/config.js'
import { joinPath } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import type { KeyPath } from '../formats/document.js'
import { escapeHtml } from '../html/escape.js'
import type { Reference } from '../links/dead-links.js'
import type { Links, Resolved } from '../links/links.js'
import { renderInline } from '../markdown/render.js'
import type { Problems } from '../problems/problems.js'
import { fillParts } from './fill.js'
import type { Strings } from './strings.js'

export interface ConfigLink {
  title: string
  /** As configured. */
  url: string
  href: string
  icon: string
}

/** What the config puts around every page, with its URLs resolved. */
export interface Chrome {
  links: ConfigLink[]
  topnav: ConfigLink[]
  topnavMore: ConfigLink[]
  footerLinks: ConfigLink[]
  logoHref: string
  logoSvg: string
  /** A logo that is much wider than high spells the name itself. */
  logoIsWide: boolean
  faviconHref: string
  organizationLogoHref: string
  /** The site's own stylesheets. */
  styleHrefs: string[]
  footerHtml: string
  announcementHtml: string
}

export function resolveChrome(
  tree: FileTree,
  config: Config,
  links: Links,
  strings: Strings,
  problems: Problems,
): Chrome {
  const resolve = (kind: Reference['kind'], written: string, path: KeyPath): Resolved =>
    written ? links.resolve({ ...config.placeOf(path), kind, written }) : { href: '' }
  const linkList = (key: 'links' | 'topnav' | 'topnav_more' | 'footer_links'): ConfigLink[] =>
    config[key].map((link, index) => ({ ...link, href: resolve('link', link.url, [key, index, 'url']).href }))

  function inlineHtml(text: string, path: KeyPath): string {
    if (!text) return ''
    const { file = '', line = 1 } = config.placeOf(path)
    const rendered = renderInline({ text, file, firstLine: line }, config.variables.readable([text]))
    for (const problem of rendered.problems) if (problem.severity === 'error') problems.add(problem)
    return fillParts(rendered.html, 'html', {
      links,
      strings,
      resolve: (slot) => links.resolve(slot),
      expand: () => '',
    })
  }

  const logo = resolve('image', config.logo, ['logo'])
  const logoFile = /\.svg$/i.test(config.logo) ? (logo.asset?.file ?? joinPath(config.folder, config.logo)) : ''
  const logoSvg =
    tree.kind(logoFile) === 'file' ? (problems.attempt(() => readText(tree, logoFile, problems)) ?? '') : ''
  const [, , width = 0, height = 1] =
    /viewBox="([^"]*)/
      .exec(logoSvg)?.[1]
      ?.split(/[\s,]+/)
      .map(Number) ?? []
  const size = links.sizeOf(logo) ?? { width, height }
  return {
    links: linkList('links'),
    topnav: linkList('topnav'),
    topnavMore: linkList('topnav_more'),
    footerLinks: linkList('footer_links'),
    logoHref: logo.href,
    logoSvg,
    logoIsWide: size.width >= 2 * size.height,
    faviconHref: resolve('image', config.favicon, ['favicon']).href,
    organizationLogoHref: resolve('image', config.organization.logo, ['organization', 'logo']).href,
    styleHrefs: [config.theme.css]
      .flat()
      .map((css) => resolve('image', css, ['theme', 'css']).href)
      .filter(Boolean),
    footerHtml: footerHtml(config, inlineHtml(config.footer_text, ['footer_text']), strings),
    announcementHtml: inlineHtml(config.announcement.text, ['announcement', 'text']),
  }
}

function footerHtml(config: Config, html: string, strings: Strings): string {
  if (!config.footer_text) return typeof config.extra.footer === 'string' ? config.extra.footer : ''
  return config.disable_moat_citation ? html : `${html} · ${escapeHtml(strings.built_with ?? '')}`
}
