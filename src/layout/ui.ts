import type { Config } from '../config/config.js'
import { joinPath } from '../files/paths.js'
import { isExternal } from '../formats/url.js'
import { HIGHLIGHT_THEMES, syntaxCss } from '../markdown/code/syntax-css.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import { accentCss, DEFAULT_ACCENT, logoCss, readableAccent } from './accent.js'
import { oncePer, type SiteView } from './view.js'

/** Where layouts written for moat look for the base stylesheet and script. */
export const UI_FOLDER = '_static/oatbase/'
export const UI_STYLESHEET = `${UI_FOLDER}foundation.min.css`
export const UI_SCRIPT = `${UI_FOLDER}foundation.min.js`

/** Without the base path, and empty where switched off. */
export function uiFiles({ ui }: Config): { stylesheet: string; script: string } {
  return {
    stylesheet: ui.enabled ? ui.stylesheet || UI_STYLESHEET : '',
    script: ui.enabled && !ui.disable_script ? ui.script || UI_SCRIPT : '',
  }
}

export function siteSyntaxCss(config: Config, problems: Problems): string {
  function theme(scheme: 'light' | 'dark', fallback: string): string {
    const name = config.highlight[scheme].toLowerCase() || fallback
    if (HIGHLIGHT_THEMES.includes(name)) return name
    const fix = didYouMean(name, HIGHLIGHT_THEMES) ?? `The themes are ${HIGHLIGHT_THEMES.join(', ')}.`
    problems.warn(
      config.placeOf(['highlight', scheme]),
      `unknown highlight theme "${name}", so "${fallback}" is used`,
      fix,
    )
    return fallback
  }
  return syntaxCss(theme('light', 'github'), theme('dark', 'github-dark'))
}

export const stylesheetsOf = oncePer((site: SiteView): string[] => {
  const { config, assets, chrome, problems } = site
  const { enabled, stylesheet } = config.ui
  const theme = (): string[] =>
    stylesheet ? [hrefOf(config, stylesheet)] : [assets.hrefOf('theme.css'), ...ownFile(site, UI_STYLESHEET)]
  const colours = (): string =>
    siteSyntaxCss(config, problems) +
    (config.theme.accent ? accentCss(config.theme.accent) : '') +
    logoCss(config.theme.logo_background)
  return [...(enabled ? theme() : []), assets.hrefOf('colours.css', colours), ...chrome.styleHrefs]
})

/** The theme's own script, which must run before the page is drawn. Empty where it is replaced or switched off. */
export const themeScriptOf = oncePer(({ config, assets }: SiteView): string =>
  uiFiles(config).script === UI_SCRIPT ? assets.hrefOf('theme.js') : '',
)

/** The scripts that a site has in place of the theme's, or beside it. */
export const scriptsOf = oncePer((site: SiteView): string[] => {
  const { script } = uiFiles(site.config)
  if (script === UI_SCRIPT) return ownFile(site, script)
  return script ? [hrefOf(site.config, script)] : []
})

/** The configured icon, else the site's initial on its accent colour. */
export const faviconOf = oncePer(({ config, chrome, assets }: SiteView): string => {
  if (chrome.faviconHref || !config.ui.enabled) return chrome.faviconHref
  const initial = /[\p{L}\p{N}]/u.exec(config.siteName)?.[0].toUpperCase() ?? ''
  const colour = readableAccent(config.theme.accent ?? DEFAULT_ACCENT, 'light')
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="${colour}"/>` +
    '<text x="16" y="23" text-anchor="middle" font-family="system-ui,sans-serif" font-size="20" font-weight="700" ' +
    `fill="#fff">${initial}</text></svg>`
  return assets.hrefOf('favicon.svg', () => svg)
})

function ownFile({ config, tree }: SiteView, path: string): string[] {
  return tree.kind(joinPath(config.folder, path)) === 'file' ? [hrefOf(config, path)] : []
}

function hrefOf({ basePath }: Config, url: string): string {
  return isExternal(url) ? url : `${basePath}/${url.replace(/^\/+/, '')}`
}
