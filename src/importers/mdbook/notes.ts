import { joinPath } from '../../files/paths.js'
import type { ImportContext } from '../importer.js'
import type { Setting } from '../setting.js'

/** We read the markup of these. */
const KNOWN_PREPROCESSORS = /^(?:admonish|alerts|emojicodes|index|katex|links|mermaid|pagetoc|toc)$/
/** Links are checked anyway. */
const KNOWN_OUTPUTS = /^(?:html|linkcheck2?)$/

/** One note for each setting that matters and does not carry over. */
export function noteLosses(root: Setting, home: string, { tree, problems }: ImportContext): void {
  const html = root.get('output', 'html')
  const note = (setting: Setting, what: string, fix: string): void =>
    problems.note(setting.place, `${what} does not carry over`, fix)

  for (const [name, options] of root.get('preprocessor').entries) {
    if (KNOWN_PREPROCESSORS.test(name)) continue
    note(options, `the preprocessor "${name}"`, 'If pages need it, rewrite them in a step before the build.')
  }
  for (const [name, options] of root.get('output').entries) {
    if (!KNOWN_OUTPUTS.test(name)) note(options, `the output "${name}"`, 'Keep running mdbook for it.')
  }
  if (html.get('additional-js').texts.some((path) => !/mermaid|pagetoc/.test(path))) {
    note(html.get('additional-js'), '"additional-js"', 'Load the scripts from a partial.')
  }
  const theme = joinPath(home, html.get('theme').text ?? 'theme')
  if (tree.list(theme).some(({ name }) => /\.hbs$|^css$/.test(name))) {
    note(
      html.get('theme'),
      `the theme in "${theme}"`,
      'To change the built-in theme, put partials or a _layout.html in the source folder.',
    )
  }
  if (html.get('playground', 'editable').flag) {
    note(
      html.get('playground'),
      'the playground',
      'Code is only shown: link to play.rust-lang.org where readers should run it.',
    )
  }
  if (html.get('cname').isSet)
    note(html.get('cname'), '"cname"', "Set the domain in the repository's settings for Pages.")
  if (html.get('google-analytics').isSet) {
    note(html.get('google-analytics'), '"google-analytics"', 'Set google = "G-…" under [analytics] in config.toml.')
  }
}
