import type { LanguageName } from './language-names.js'
import type { Prism, Syntax, TokenStream } from './prism.js'

/** Grammars that must be there first, for a language to colour the others that it embeds. */
const EMBEDDED: Partial<Record<string, string[]>> = {
  http: ['json', 'markup'],
  markdown: ['yaml'],
  php: ['markup'],
}

// Caches of code: nothing here depends on a build, or on the order in which languages are asked for.
const builders = new Map<string, () => Prism>()
const prisms = new Map<string, Prism>()
const loading = new Map<LanguageName['group'], Promise<void>>()

export function loadGroup(group: LanguageName['group']): Promise<void> {
  const loaded = loading.get(group) ?? importGroup(group)
  loading.set(group, loaded)
  return loaded
}

async function importGroup(group: LanguageName['group']): Promise<void> {
  const { Prism } = await import('./prism.js')
  const syntaxes: Record<string, Syntax> = await (group === 'common'
    ? import('./grammars/common.js')
    : import('./grammars/rare.js'))
  for (const name of Object.keys(syntaxes)) {
    builders.set(name.replaceAll('_', '-'), () => {
      const prism = new Prism()
      for (const needed of [...(EMBEDDED[name] ?? []), name]) prism.register(syntaxes[needed] as Syntax)
      return prism
    })
  }
}

export function tokenize(code: string, id: string): TokenStream {
  let prism = prisms.get(id)
  if (!prism) {
    prism = builders.get(id)?.()
    if (!prism) throw new Error(`The grammar of "${id}" is not loaded: call loadLanguages() first.`)
    prisms.set(id, prism)
  }
  return prism.tokensOf(code, id)
}
