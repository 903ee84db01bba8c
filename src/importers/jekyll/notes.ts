import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { asList, asText } from '../../formats/values.js'
import type { Problems } from '../../problems/problems.js'
import { type JekyllSite, sitePath } from './site.js'

/** What these do, the build does too, or has no need of. */
const COVERED =
  /^(jemoji|github-pages|just-the-docs|jekyll-(seo-tag|sitemap|feed|redirect-from|remote-theme|relative-links|include-cache|github-metadata|optional-front-matter|readme-index|default-layout|titles-from-headings|gist|tabs|paginate|last-modified-at|commonmark.*|.*theme.*))$/

const STYLE_FIX = 'Set theme.accent or theme.css in config.toml.'
const FOLDERS = [
  ['_layouts', "Jekyll's layouts do not carry over: pages get the built-in theme", 'To change it, add a _layout.html.'],
  ['_sass', 'Sass is not compiled, so these styles do not carry over', STYLE_FIX],
  ['_plugins', 'these plugins are not run', 'Commit what they generate.'],
] as const

/** Tells of each part of the site that does not carry over. `templates` are the files, other than pages, that Jekyll would run. */
export function noteLosses(site: JekyllSite, tree: FileTree, templates: string[], problems: Problems): void {
  const { config, placeOf } = site
  for (const key of ['plugins', 'gems']) {
    for (const [index, plugin] of asList(config[key]).entries()) {
      const name = asText(plugin)
      if (!name || COVERED.test(name)) continue
      const isForLanguages = /polyglot|multiple-languages/.test(name)
      const fix = isForLanguages ? 'List the languages in config.toml.' : 'Commit what it generates, or remove it.'
      problems.note(placeOf([key, index]), `the plugin "${name}" is not run`, fix)
    }
  }
  if (!/^(nil|light|default)$/.test(asText(config.color_scheme) ?? 'nil')) {
    problems.note(placeOf(['color_scheme']), '"color_scheme" does not carry over', STYLE_FIX)
  }
  for (const [name, message, fix] of FOLDERS) {
    const file = joinPath(site.folder, name)
    if (tree.kind(file) === 'folder') problems.note({ file }, message, fix)
  }
  // The build makes its own of these.
  for (const file of templates.filter((one) => !/(^|\/)(feed|atom|sitemap|search[\w-]*)\.(xml|json)$/.test(one))) {
    const isStyle = /\.s?[ac]ss$/.test(file)
    const message = `"${sitePath(site, file)}" is not published: it has front matter, and only pages are run through Liquid`
    problems.note({ file, line: 1 }, message, isStyle ? STYLE_FIX : 'Remove the front matter to have it copied.')
  }
}
