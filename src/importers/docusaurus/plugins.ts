import type { ScriptOption } from '../script/option.js'

export interface PluginUse {
  /** Without its scope and kind: `content-docs`. Empty if it is a function. */
  name: string
  /** As written. */
  written: string
  options: ScriptOption
}

/** The keys of the classic preset, and the plugins that they stand for. */
const CLASSIC = {
  docs: 'content-docs',
  blog: 'content-blog',
  pages: 'content-pages',
  theme: 'classic',
  gtag: 'google-gtag',
}
const ON_BY_DEFAULT = ['docs', 'blog', 'pages']

function useOf(entry: ScriptOption): PluginUse {
  const [first = entry, options = entry.get('options')] = entry.kind === 'list' ? entry.items : []
  const written = first.imported?.package ?? (first.kind === 'primitive' ? (first.text ?? '') : '')
  return { name: written.replace(/^(@docusaurus\/|docusaurus-)?((plugin|preset|theme)-)?/, ''), written, options }
}

/** The site's plugins and themes, those of its preset first. */
export function pluginsOf(config: ScriptOption): PluginUse[] {
  const usesIn = (key: string): PluginUse[] =>
    config
      .get(key)
      .items.filter(({ isSet }) => isSet)
      .map(useOf)
  const ofPresets = usesIn('presets').flatMap((preset) => {
    // Other presets, such as Meta's own, pass these keys on to the classic one.
    if (preset.name !== 'classic' && !preset.options.get('docs').isSet) return preset
    return Object.entries(CLASSIC).flatMap(([key, name]) => {
      const options = preset.options.get(key)
      const isOn = options.isSet || (ON_BY_DEFAULT.includes(key) && options.flag !== false)
      return isOn ? { name, written: name, options } : []
    })
  })
  return [...ofPresets, ...usesIn('plugins'), ...usesIn('themes')]
}
