import type { PrismToken } from './prism.js'

/** From Chroma's classes, each with a list of names, to the class of each name. No class is plain text. */
function classesOf(lists: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(lists).flatMap(([name, list]) => list.split(' ').map((type) => [type, name])))
}

const BY_TYPE = classesOf({
  '': 'interpolation script style code-block plain-text attr-equals expression included-cdata',
  k: 'keyword rule important control-flow directive',
  kc: 'boolean null nil',
  kt: 'type datatype builtin-type',
  na: 'attr-name',
  nb: 'builtin',
  nc: 'class-name',
  nd: 'decorator annotation',
  nf: 'function method',
  ni: 'entity',
  nl: 'label',
  no: 'constant',
  nt: 'tag selector key',
  nv: 'variable',
  py: 'property',
  s: 'string attr-value url',
  sb: 'code-snippet',
  sc: 'char',
  se: 'escape',
  si: 'interpolation-punctuation',
  sr: 'regex',
  ss: 'symbol atom',
  m: 'number',
  c: 'comment shebang hashbang',
  cp: 'prolog doctype cdata directive-hash',
  o: 'operator',
  gd: 'deleted',
  ge: 'italic',
  gh: 'title',
  gi: 'inserted',
  gs: 'bold',
})

const SCRIPT = classesOf({ '': 'parameter', nd: 'at' })
const DATA = classesOf({ '': 'operator', nt: 'property' })
const STYLES = classesOf({ '': 'atrule' })

/** Where a grammar means something of its own by a type. */
const BY_LANGUAGE: Partial<Record<string, Map<string, string>>> = {
  bash: classesOf({ na: 'parameter', nv: 'environment' }),
  c: classesOf({ '': 'macro' }),
  cpp: classesOf({ '': 'macro' }),
  css: STYLES,
  hcl: classesOf({ s: 'type' }),
  ini: classesOf({ nc: 'section-name', nt: 'key' }),
  javascript: SCRIPT,
  json: DATA,
  json5: DATA,
  jsx: SCRIPT,
  less: STYLES,
  makefile: classesOf({ nf: 'target' }),
  markdown: classesOf({ '': 'code', nv: 'list' }),
  ruby: classesOf({ si: 'delimiter' }),
  rust: classesOf({ nd: 'attribute', nf: 'macro' }),
  scss: STYLES,
  tsx: SCRIPT,
  typescript: SCRIPT,
  yaml: classesOf({ nv: 'important' }),
}

/** Prism has one type for all keywords, where Chroma and its themes tell them apart. */
const KEYWORDS = classesOf({
  kc: 'null nil undefined None NULL nullptr',
  kd: 'func function var let const',
  kn: 'import package',
  bp: 'this self super',
})

/** The class for a token's text, given the class of the token around it. */
export function classOf({ type, alias, content }: PrismToken, outer: string, language: string): string {
  if (type === 'keyword' && typeof content === 'string') return KEYWORDS.get(content) ?? 'k'
  const own = BY_LANGUAGE[language]?.get(type) ?? BY_TYPE.get(type) ?? classOfAlias(alias)
  if (own !== undefined) return own
  // Quotes, the marks of a comment and those of a heading belong to their text. Other punctuation is plain.
  return type === 'punctuation' && !/^[scg]/.test(outer) ? '' : outer
}

function classOfAlias(alias: PrismToken['alias']): string | undefined {
  if (alias === undefined) return undefined
  if (typeof alias !== 'string') return alias.map(classOfAlias).find((name) => name !== undefined)
  return alias.startsWith('language-') ? '' : BY_TYPE.get(alias)
}
