import type { Line } from '../../../markdown/lines.js'
import { parseGoogle } from './google.js'
import { parseNumpy, titleIn, underlinedTitles } from './numpy.js'
import { type DocstringSection, listTitleOf } from './sections.js'
import { isField, parseSphinx } from './sphinx.js'

export type DocstringStyle = 'auto' | 'google' | 'numpy' | 'sphinx' | null

const PARSERS = { google: parseGoogle, numpy: parseNumpy, sphinx: parseSphinx }

/** With no style, the docstring is one piece of text. One that is plainly in another style is read in that. */
export function parseDocstring(lines: Line[], style: DocstringStyle): DocstringSection[] {
  if (!style) return [{ kind: 'text', lines }]
  const detected = styleOf(lines)
  const sections = PARSERS[style === 'auto' ? detected : style](lines)
  if (style === 'auto' || style === detected || hasList(sections)) return sections
  const other = PARSERS[detected](lines)
  return hasList(other) ? other : sections
}

function hasList(sections: DocstringSection[]): boolean {
  return sections.some(({ kind }) => kind === 'list')
}

function styleOf(lines: Line[]): keyof typeof PARSERS {
  if (lines.some(isField)) return 'sphinx'
  const titles = underlinedTitles(lines).map((at) => titleIn(lines[at]!))
  return titles.some((title) => listTitleOf(title) || /^(?:Examples|Notes|See Also)$/.test(title)) ? 'numpy' : 'google'
}
