import { FenceTracker } from '../../../markdown/fences.js'
import type { Line } from '../../../markdown/lines.js'
import {
  type DocstringSection,
  type DocstringItem,
  listsTypes,
  type ListTitle,
  listTitleOf,
  splitItems,
} from './sections.js'

const DEFAULT = /, *default(?: *[:=] *| +(?:is +)?)(.+)$/

/** The indexes of the titles that are underlined with hyphens. */
export function underlinedTitles(lines: Line[]): number[] {
  const fences = new FenceTracker()
  return lines.flatMap(({ text }, at) => {
    const isTitle =
      fences.read(text) === 'prose' && /^\w[\w ]*:?$/.test(text) && /^-{3,} *$/.test(lines[at + 1]?.text ?? '')
    return isTitle ? [at] : []
  })
}

export function titleIn({ text }: Line): string {
  return text.replace(/:$/, '').trim()
}

/** `Parameters`, underlined, above lines of `name : type`. */
export function parseNumpy(lines: Line[]): DocstringSection[] {
  const starts = underlinedTitles(lines)
  const sections = starts.map((start, index): DocstringSection => {
    const [word, body] = [titleIn(lines[start]!), lines.slice(start + 2, starts[index + 1])]
    const title = listTitleOf(word)
    if (!title) return { kind: 'titled', word, lines: word === 'See Also' ? asBullets(body) : body }
    return { kind: 'list', title, items: splitItems(body).map(({ head, rest }) => itemOf(title, head, rest)) }
  })
  return [{ kind: 'text', lines: lines.slice(0, starts[0]) }, ...sections]
}

function itemOf(title: ListTitle, head: Line, description: Line[]): DocstringItem {
  const [, name, written] = /^([\p{L}\w\\*, .]*?) ?:(?: +(.*)|$)/u.exec(head.text.slice(0, 1000)) ?? []
  if (name === undefined) {
    const text = head.text.trim()
    if (description.length === 0 && /\w \w+ \w.*\.$/.test(text)) return { description: [head] }
    return listsTypes(title) ? { type: text, description } : { name: text.replaceAll('\\', ''), description }
  }
  const type = written?.replace(DEFAULT, '').replace(/,? *optional\.?$/, '')
  return { name: name.replaceAll('\\', ''), type, default: DEFAULT.exec(written ?? '')?.[1], description }
}

function asBullets(body: Line[]): Line[] {
  return splitItems(body).flatMap(({ head, rest }) => [
    { ...head, text: `- ${head.text.replace(/^[-*] /, '').replace(/^([\w.]+) ?(?=:|$)/, ':obj:`$1`')}` },
    ...rest.map((line) => ({ ...line, text: `  ${line.text}` })),
  ])
}
