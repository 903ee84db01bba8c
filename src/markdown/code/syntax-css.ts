import { PALETTES, ROLES, type Role } from './palettes.js'

export const HIGHLIGHT_THEMES: readonly string[] = [...PALETTES.keys()]

/** Chroma's token classes, by the role that colours them. The rest have the colour of the text. */
const TOKENS: Partial<Record<Role, string>> = {
  comment: 'c c1 ch cm cpf cs go gp ln',
  keyword: 'k kd kn kp kr ow cp si',
  string: 's s1 s2 sa sb sc sd sh sr sx dl l',
  constant: 'm mb mf mh mi mo il kc no nb bp na ni nl py se ss ld gh',
  function: 'nf fm nd gu',
  type: 'kt nc ne nn nv vc vg vi vm',
  tag: 'nt',
  operator: 'o',
  inserted: 'gi',
  deleted: 'gd gr gt err',
}

/** Marked lines are tinted, not painted, so that they suit any theme and the plain blocks of any layout. */
const MARKS = {
  '.hl': '#388bfd',
  '.hl-warning': '#d29922',
  '.hl-error': '#f85149',
  ':is(.ins, :has(.gi))': '#2ea043',
  ':is(.del, :has(.gd))': '#f85149',
}
const TINT_ALPHA = '22'

const MARK_RULES = Object.entries(MARKS).map(
  ([mark, colour]) =>
    `pre .line${mark} { background-color: ${colour}${TINT_ALPHA}; box-shadow: inset 2px 0 ${colour} }`,
)

// A layout sets `--code-padding` to the padding at the sides of its `pre`, and marks then reach the edges.
const STRUCTURE = `pre > code:has(> .line) { display: block; min-width: fit-content }
.chroma .line, pre .line { display: flex; margin-inline: calc(-1 * var(--code-padding, 0px)); padding-inline: var(--code-padding, 0px) }
pre .ln { flex: none; margin-right: 2ch; white-space: pre }
pre .ln, .chroma .gp { -webkit-user-select: none; user-select: none }
.chroma .ge { font-style: italic }
.chroma .gh, .chroma .gs, .chroma .gu { font-weight: 600 }
.chroma .gl { text-decoration: underline }
${MARK_RULES.join('\n')}
pre > code:has(> .ins, > .del) > .line::before { content: ""; flex: none; width: 2ch }
pre > code:has(> .ins, > .del) > .line.ins::before { content: "+" }
pre > code:has(> .ins, > .del) > .line.del::before { content: "-" }
`

/** The text of `_syntax.css`. A name that is not one of `HIGHLIGHT_THEMES` gives the default theme. */
export function syntaxCss(light: string, dark: string): string {
  const darkRules = (scope: string): string =>
    `${scope}.chroma span { color: inherit }\n${colourRules(PALETTES.has(dark) ? dark : 'github-dark', scope)}`
  return [
    STRUCTURE,
    colourRules(PALETTES.has(light) ? light : 'github', ''),
    darkRules('[data-theme="dark"] '),
    // The built-in layout says "auto" until its script runs, and so for good where scripts are off.
    `@media (prefers-color-scheme: dark) {\n${darkRules('[data-theme="auto"] ')}}\n`,
  ].join('')
}

function colourRules(theme: string, scope: string): string {
  const colours = PALETTES.get(theme)?.split(' ') ?? []
  const colour = (role: Role): string => `#${colours[ROLES.indexOf(role)]}`
  const tokenRules = ROLES.flatMap((role) => {
    const selectors = TOKENS[role]?.split(' ').map((name) => `${scope}.chroma .${name}`)
    return selectors ? `${selectors.join(', ')} { color: ${colour(role)} }\n` : []
  })
  const block = `{ color: ${colour('text')}; background-color: ${colour('background')} }\n`
  return `${scope}.bg ${block}${scope}.chroma ${block}${tokenRules.join('')}`
}
