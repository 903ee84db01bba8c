import type { Line } from '../../../markdown/lines.js'
import { parseGoogle } from './google.js'
import { parseNumpy, underlinedTitles } from './numpy.js'
import { type DocstringSection, listTitleOf } from './sections.js'
import { isField, parseSphinx } from './sphinx.js'

export type DocstringStyle = 'auto' | 'google' | 'numpy' | 'sphinx' | null

const PARSERS = { google: parseGoogle, numpy: parseNumpy, sphinx: parseSphinx }

/** With no style, the docstring is one piece of text. */
export function parseDocstring(lines: Line[], style: DocstringStyle): DocstringSection[] {
  return style ? PARSERS[style === 'auto' ? styleOf(lines) : style](lines) : [{ kind: 'text', lines }]
}

function styleOf(lines: Line[]): keyof typeof PARSERS {
  if (lines.some(isField)) return 'sphinx'
  const titles = underlinedTitles(lines).map((at) => lines[at]!.text.trim())
  return titles.some((title) => listTitleOf(title) || /^(?:Examples|Notes|See Also)$/.test(title)) ? 'numpy' : 'google'
}
