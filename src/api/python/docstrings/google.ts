import { FenceTracker } from '../../../markdown/fences.js'
import { dedent, type Line } from '../../../markdown/lines.js'
import {
  addText,
  type DocstringSection,
  endOfBlock,
  indentOf,
  type DocstringItem,
  listsTypes,
  type ListTitle,
  listTitleOf,
  splitItems,
} from './sections.js'

const TITLE = /^(\w[\w -]{0,40}):(?: +(\S.*))?$/
const NAMED =
  /^(?:[-*] +)?`?((?:\\?\*){0,2}[\p{L}_][\p{L}\w.]*(?:, *[\p{L}\w*]+)*)`? *(?:\((.{0,300}?)\) *)?:(?: +|$)(.*)$/u
/** `int:`, `dict[str, int] | None:` and `list of str:`, but not the start of a sentence. */
const TYPED =
  /^((?::\w+:)?`[^`]+`|[\w.]+(?:\[.{0,300}?\])?(?:(?: ?\| ?| or | of )[\w.]+(?:\[[^:]{0,100}?\])?){0,5}):(?: +|$)(.*)$/
const NAMED_RESULT = /^(\w*) *\((.{1,300}?)\):(?: +|$)(.*)$/

/** `Args:` above an indented block. */
export function parseGoogle(lines: Line[]): DocstringSection[] {
  const sections: DocstringSection[] = []
  const fences = new FenceTracker()
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!
    const [, word, title] = (fences.read(line.text) === 'prose' && TITLE.exec(line.text.trimEnd())) || []
    const list = word && !title ? listTitleOf(word) : undefined
    const startsParagraph = indentOf(lines[at - 1]) !== 0
    const end = word && (list || (startsParagraph && indentOf(lines[at + 1]) > 0)) ? endOfSection(lines, at, !!list) : 0
    if (!word || end <= at + 1) {
      addText(sections, line)
      continue
    }
    const body = dedent(lines.slice(at + 1, end))
    if (list) sections.push({ kind: 'list', title: list, items: itemsOf(list, body) })
    else sections.push({ kind: 'titled', word, title, lines: body })
    at = end - 1
  }
  return sections
}

/** When the title is the docstring's first line, nothing shows that its block was indented. */
function endOfSection(lines: Line[], start: number, isList: boolean): number {
  if (start > 0 || !isList || indentOf(lines[1]) !== 0) return endOfBlock(lines, start)
  const blank = lines.findIndex((line) => indentOf(line) < 0)
  return blank < 0 ? lines.length : blank
}

function itemsOf(title: ListTitle, body: Line[]): DocstringItem[] {
  const items: DocstringItem[] = []
  for (const { head, rest } of splitItems(body)) {
    const { text, ...item } = readHead(title, head.text) ?? { text: head.text }
    const [last, description] = [items.at(-1), [{ ...head, text }, ...rest]]
    // A description that goes on without being indented.
    if (last && !item.name && !item.type && title !== 'Raises' && title !== 'Warns') {
      const isNewParagraph = head.line > last.description.at(-1)!.line + 1
      last.description.push(...(isNewParagraph ? [{ ...head, text: '' }] : []), ...description)
    } else items.push({ ...item, description })
  }
  return items
}

function readHead(title: ListTitle, head: string): (Omit<DocstringItem, 'description'> & { text: string }) | undefined {
  if (listsTypes(title)) {
    const [, type, text = ''] = TYPED.exec(head) ?? []
    if (type) return { type, text }
  }
  const [, name, type, text] = (listsTypes(title) ? NAMED_RESULT : NAMED).exec(head) ?? []
  if (text === undefined) return undefined
  const isCall = title === 'Functions' || title === 'Methods'
  return { name: name?.replaceAll('\\', ''), type: isCall ? undefined : type?.replace(/,? *optional$/, ''), text }
}
