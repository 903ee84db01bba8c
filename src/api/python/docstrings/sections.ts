import { dedent, type Line } from '../../../markdown/lines.js'

/** One parameter, attribute, result or exception. */
export interface DocstringItem {
  name?: string
  type?: string
  default?: string
  description: Line[]
}

export type ListTitle = keyof typeof LIST_TITLES

export type DocstringSection =
  | { kind: 'text'; lines: Line[] }
  | { kind: 'list'; title: ListTitle; items: DocstringItem[] }
  /** Examples, a note, a warning, or any other title. */
  | { kind: 'titled'; word: string; title?: string; lines: Line[] }

const LIST_TITLES = {
  Parameters: 'args,arguments,params,parameters',
  'Other parameters': 'keyword args,keyword arguments,other args,other arguments,other params,other parameters',
  'Type parameters': 'type args,type arguments,type params,type parameters',
  Attributes: 'attributes',
  Functions: 'functions',
  Methods: 'methods',
  Classes: 'classes',
  Modules: 'modules',
  Returns: 'returns,return',
  Yields: 'yields,yield',
  Receives: 'receives',
  Raises: 'raises,raise,exceptions',
  Warns: 'warns',
}

export function listTitleOf(written: string): ListTitle | undefined {
  const titles = Object.keys(LIST_TITLES) as ListTitle[]
  return titles.find((title) => LIST_TITLES[title].split(',').includes(written.toLowerCase()))
}

/** Whether its items are types, not names. */
export function listsTypes(title: ListTitle): boolean {
  return /^(?:Returns|Yields|Receives|Raises|Warns)$/.test(title)
}

/** -1 for a blank line. */
export function indentOf(line: Line | undefined): number {
  return line?.text.search(/\S/) ?? -1
}

/** The index after the lines below `start` that are indented further than it. */
export function endOfBlock(lines: Line[], start: number): number {
  const indent = indentOf(lines[start])
  let end = start + 1
  for (let at = end; at < lines.length && (indentOf(lines[at]) < 0 || indentOf(lines[at]) > indent); at++) {
    if (indentOf(lines[at]) >= 0) end = at + 1
  }
  return end
}

/** Each line that is not indented, with those below it that are. */
export function splitItems(lines: Line[]): { head: Line; rest: Line[] }[] {
  const items: { head: Line; rest: Line[] }[] = []
  for (let at = 0; at < lines.length; at = indentOf(lines[at]) < 0 ? at + 1 : endOfBlock(lines, at)) {
    if (indentOf(lines[at]) < 0) continue
    items.push({ head: lines[at]!, rest: dedent(lines.slice(at + 1, endOfBlock(lines, at))) })
  }
  return items
}

export function addText(sections: DocstringSection[], line: Line): void {
  const last = sections.at(-1)
  if (last?.kind === 'text') last.lines.push(line)
  else sections.push({ kind: 'text', lines: [line] })
}
