import { fileName } from '../../files/paths.js'
import { isExternal } from '../../formats/url.js'
import type { Problems } from '../../problems/problems.js'
import type { DocsifyPage } from './config.js'

/** What these scripts do, the build does too. */
const COVERED =
  /docsify(@[^/]*|(\.min)?\.js)?$|search|prism|emoji|front-matter|gtag|copy-code|pagination|docsify-tabs|themeable|mermaid|katex|flexible-alerts|toc|edit|sidebar-collapse|darklight|footnote/i
const SCRIPTED_OPTIONS = ['plugins', 'markdown', 'routes', 'vueComponents', 'vueGlobalOptions', 'vueMounts']
const ADD_SCRIPT = 'To add a script to pages, use a layout.'

export function noteLosses({ file, options, scripts, styleLine }: DocsifyPage, problems: Problems): void {
  const scripted = SCRIPTED_OPTIONS.filter((name) => options.get(name).isSet)
  if (scripted[0]) {
    const message = `options that need a script do not carry over: ${scripted.join(', ')}`
    problems.note(options.get(scripted[0]).place, message, ADD_SCRIPT)
  }
  const lost = scripts.filter(({ url }) => !COVERED.test(url) && isExternal(url))
  if (lost[0]) {
    const names = lost.map(({ url }) => fileName(url.replace(/(\/dist)?\/index(\.min)?\.js$/, '')))
    problems.note({ file, line: lost[0].line }, `these scripts are not loaded: ${names.join(', ')}`, ADD_SCRIPT)
  }
  if (styleLine !== undefined) {
    const message = "styles for Docsify's markup do not carry over"
    problems.note({ file, line: styleLine }, message, 'Set theme.css in config.toml.')
  }
}
