import type { Token } from './prism.js'

function byType(types: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(types).flatMap(([name, list]) => list.split(' ').map((type) => [type, name])))
}

/** Chroma's class, then the types of Prism's tokens that get it. No class is plain text. */
const CLASSES = byType({
  '': 'interpolation script style code-block plain-text parameter literal-property attr-equals',
  k: 'keyword atrule rule important control-flow directive',
  kc: 'boolean null nil',
  kt: 'type datatype builtin-type',
  na: 'attr-name',
  nb: 'builtin',
  nc: 'class-name',
  nd: 'decorator annotation attribute',
  nf: 'function method macro',
  ni: 'entity',
  nl: 'label',
  no: 'constant',
  nt: 'tag selector key',
  nv: 'variable',
  py: 'property',
  s: 'string attr-value url',
  sc: 'char',
  se: 'escape',
  si: 'interpolation-punctuation',
  sr: 'regex',
  ss: 'symbol atom',
  m: 'number',
  c: 'comment prolog cdata doctype shebang hashbang',
  o: 'operator',
  gd: 'deleted',
  ge: 'italic',
  gh: 'title',
  gi: 'inserted',
  gs: 'bold',
})

/** The class for a token's text, given the class of the token around it. */
export function classOf(token: Token, outer: string): string {
  const { type, alias } = token
  const own =
    CLASSES.get(type) ??
    [alias ?? []]
      .flat()
      .map((name) => CLASSES.get(name))
      .find((name) => name !== undefined)
  return own ?? (type === 'punctuation' && !/^[sc]/.test(outer) ? '' : outer)
}
