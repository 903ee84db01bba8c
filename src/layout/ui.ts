import type { Config } from '../config/config.js'
import { isExternal } from '../formats/url.js'
import { HIGHLIGHT_THEMES, syntaxCss } from '../markdown/code/syntax-css.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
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

export const stylesheetsOf = oncePer(({ config, assets, chrome, problems }: SiteView): string[] => [
  ...(config.ui.enabled ? [replacement(config, config.ui.stylesheet) ?? assets.hrefOf('theme.css')] : []),
  assets.hrefOf('syntax.css', () => siteSyntaxCss(config, problems)),
  ...chrome.styleHrefs,
])

export const scriptsOf = oncePer(({ config, assets }: SiteView): string[] =>
  uiFiles(config).script ? [replacement(config, config.ui.script) ?? assets.hrefOf('theme.js')] : [],
)

function replacement({ basePath }: Config, url: string): string | undefined {
  return url === '' ? undefined : isExternal(url) ? url : `${basePath}/${url.replace(/^\/+/, '')}`
}
