import { joinPath, parentPath } from '../../files/paths.js'
import { readDataFile } from '../../formats/data-file.js'
import type { ImportContext } from '../importer.js'
import { Setting } from '../setting.js'
import { readInheriting } from './python-yaml.js'

/** `mkdocs.yml` or `zensical.toml`, in one shape. */
export interface MkdocsConfig {
  root: Setting
  file: string
  /** The folder of the config, where most of its paths start. */
  home: string
  docs: string
  /** The folder of the theme's overrides. */
  overrides: string | undefined
  /** The options of each plugin that is switched on, by its name without `material/`. */
  plugins: Map<string, Setting>
  /** The same for Markdown extensions, without `markdown.extensions.`. */
  extensions: Map<string, Setting>
  features: Set<string>
}

/** Those that Zensical has unless told otherwise, as far as they change what we read. */
const ZENSICAL_EXTENSIONS = 'arithmatex caret inlinehilite smartsymbols tabbed tilde'
/** And those that Backstage's plugin techdocs-core adds. */
const TECHDOCS_EXTENSIONS = 'caret critic inlinehilite smartsymbols tabbed tilde'
/** In TOML, `pymdownx.caret` is a table within a table. */
const PACKAGE = /^(?:pymdownx(?:\.blocks)?|markdown(?:\.extensions)?|zensical(?:\.extensions)?|markdown_include)$/

export function readMkdocsConfig(file: string, context: ImportContext): MkdocsConfig {
  const isToml = /\.toml$/i.test(file)
  const root = isToml ? readToml(file, context) : readYaml(file, context)
  const home = parentPath(file)
  const [overrides, listed] = [root.get('theme', 'custom_dir').text, root.get('markdown_extensions')]
  const plugins = new Map(pluginsIn(root.get('plugins')))
  const implied = plugins.has('techdocs-core')
    ? TECHDOCS_EXTENSIONS
    : isToml && listed.value === undefined
      ? ZENSICAL_EXTENSIONS
      : ''
  const defaults = (implied.match(/\S+/g) ?? []).map((name) => [`pymdownx.${name}`, listed] as const)
  const extensions = [...defaults, ...named(listed).flatMap(unnested)]
  // Zensical offers some plugins as extensions.
  const formerPlugins = extensions.flatMap(([name, options]) => {
    const plugin = /^zensical\.extensions\.(autorefs|glightbox|macros|mkdocstrings)$/.exec(name)?.[1]
    return plugin ? [[plugin, options] as const] : []
  })
  return {
    root,
    file,
    home,
    docs: joinPath(home, root.get('docs_dir').text ?? 'docs'),
    overrides: overrides && joinPath(home, overrides),
    plugins: new Map([...plugins, ...formerPlugins]),
    extensions: new Map(extensions.map(([name, options]) => [name.replace('markdown.extensions.', ''), options])),
    features: new Set(root.get('theme', 'features').texts),
  }
}

function readYaml(file: string, context: ImportContext): Setting {
  const { data, placeOf } = readInheriting(file, context)
  return new Setting(data, placeOf)
}

function readToml(file: string, { tree, problems }: ImportContext): Setting {
  const document = readDataFile(tree, file, problems)
  const root = new Setting(document.data, (path) => ({ file, line: document.lineOf(path) }))
  return root.get('project').isSet ? root.get('project') : root
}

/** A list of names, each perhaps with options, or a table of them. */
function named(setting: Setting): [string, Setting][] {
  const listed = setting.list.flatMap((item): [string, Setting][] => (item.text ? [[item.text, item]] : item.entries))
  return [...listed, ...setting.entries]
}

function unnested([name, options]: [string, Setting]): [string, Setting][] {
  if (!PACKAGE.test(name)) return [[name, options]]
  return options.entries.flatMap(([inner, value]) => unnested([`${name}.${inner}`, value]))
}

function pluginsIn(setting: Setting): [string, Setting][] {
  const plugins: [string, Setting][] = []
  for (const [written, options] of named(setting)) {
    const name = written.replace(/^material\//, '')
    if (options.get('enabled').flag === false) continue
    if (name === 'group') plugins.push(...(options.get('enabled').flag ? pluginsIn(options.get('plugins')) : []))
    // A site may have several blogs.
    else
      plugins.push([
        name === 'blog' && plugins.some(([other]) => other === name) ? `blog ${plugins.length}` : name,
        options,
      ])
  }
  return plugins
}
