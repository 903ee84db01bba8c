import type { LanguageName } from './language-names.js'
import type { Prism, Syntax, TokenStream } from './prism.js'

/** Grammars that must be there first for a language to colour the others that it embeds. */
const EMBEDDED: Partial<Record<string, string[]>> = {
  markup: ['css', 'javascript'],
  markdown: ['yaml'],
  http: ['json', 'markup'],
  php: ['css', 'javascript'],
}

// Caches of code: nothing here depends on a build, or on the order in which languages are asked for.
const syntaxes = new Map<string, Syntax>()
const prisms = new Map<string, Prism>()
const loading = new Map<LanguageName['group'], Promise<void>>()
let createPrism: (() => Prism) | undefined

export function loadGroup(group: LanguageName['group']): Promise<void> {
  const loaded = loading.get(group) ?? (group === 'common' ? loadCommon() : loadRare())
  loading.set(group, loaded)
  return loaded
}

async function loadCommon(): Promise<void> {
  const [{ Prism }, common] = await Promise.all([import('./prism.js'), import('./grammars/common.js')])
  createPrism = () => new Prism()
  addSyntaxes({ ...common, xml: common.markup })
}

async function loadRare(): Promise<void> {
  const [rare] = await Promise.all([import('./grammars/rare.js'), loadGroup('common')])
  addSyntaxes({ ...rare })
}

function addSyntaxes(exported: Record<string, Syntax>): void {
  for (const [name, syntax] of Object.entries(exported)) syntaxes.set(name.replaceAll('_', '-'), syntax)
}

export function tokenize(code: string, id: string): TokenStream {
  const prism = prisms.get(id) ?? buildPrism(id)
  prisms.set(id, prism)
  return prism.tokensOf(code, id)
}

function buildPrism(id: string): Prism {
  const prism = createPrism?.()
  const own = syntaxes.get(id)
  if (!prism || !own) throw new Error(`The grammar of "${id}" is not loaded: call loadLanguages() first.`)
  const embedded = (EMBEDDED[id] ?? []).flatMap((name) => syntaxes.get(name) ?? [])
  // CSS and JavaScript add themselves to HTML only if that is there before them.
  const markup = EMBEDDED[id]?.includes('css') ? syntaxes.get('markup') : undefined
  for (const syntax of [markup, ...embedded, own]) if (syntax) prism.register(syntax)
  return prism
}
