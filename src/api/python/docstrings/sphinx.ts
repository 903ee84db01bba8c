import { FenceTracker } from '../../../markdown/fences.js'
import { dedent, type Line } from '../../../markdown/lines.js'
import { addText, type DocstringSection, endOfBlock, type DocstringItem, type ListTitle } from './sections.js'

/** The list that each field belongs to, and whether it gives a type rather than a description. */
const FIELDS: [names: RegExp, list: ListTitle, isType: boolean][] = [
  [/^(?:param|parameter|arg|argument|key|keyword)$/, 'Parameters', false],
  [/^type$/, 'Parameters', true],
  [/^[ic]?var$/, 'Attributes', false],
  [/^vartype$/, 'Attributes', true],
  [/^returns?$/, 'Returns', false],
  [/^rtype$/, 'Returns', true],
  [/^yields?$/, 'Yields', false],
  [/^ytype$/, 'Yields', true],
  [/^(?:raises?|except|exception)$/, 'Raises', false],
]
const FIELD = /^:(\w+)(?: ([^:]{1,300}))?:(?: +|$)(.*)$/

export function isField({ text }: Line): boolean {
  const name = FIELD.exec(text)?.[1]
  return name !== undefined && FIELDS.some(([names]) => names.test(name))
}

/** `:param name: Its meaning.` */
export function parseSphinx(lines: Line[]): DocstringSection[] {
  const sections: DocstringSection[] = []
  const lists = new Map<ListTitle, Map<unknown, DocstringItem>>()
  const fences = new FenceTracker()
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!
    if (fences.read(line.text) !== 'prose' || !isField(line)) {
      addText(sections, line)
      continue
    }
    const [, field = '', argument = '', text = ''] = FIELD.exec(line.text)!
    const [, title, isType] = FIELDS.find(([names]) => names.test(field))!
    const end = endOfBlock(lines, at)
    const body = [{ ...line, text }, ...dedent(lines.slice(at + 1, end))]
    at = end - 1

    // `:param int count:`
    const words = argument.trim().split(' ')
    const name = title === 'Raises' ? undefined : words.pop()!.replaceAll('\\', '')
    const items = lists.get(title) ?? new Map<unknown, DocstringItem>()
    const item = items.get(name ?? line) ?? { name, description: [] }
    lists.set(title, items.set(name ?? line, item))
    if (isType) item.type = body.map((one) => one.text).join(' ')
    else Object.assign(item, { type: words.join(' ') || item.type, description: body })
  }
  for (const [title, items] of lists) sections.push({ kind: 'list', title, items: [...items.values()] })
  return sections
}
