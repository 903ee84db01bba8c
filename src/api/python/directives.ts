import { isKnownContainer } from '../../markdown/dialects/containers.js'
import { FenceTracker } from '../../markdown/fences.js'

/** `::: package.Name` and the indented lines below it. Indexes count the lines of the page's body. */
export interface PythonDirective {
  name: string
  start: number
  end: number
  indent: string
  /** If it is written as a heading. */
  level?: number
  /** The last heading above it. */
  under?: { level: number; title: string }
  options: string[]
}

const DIRECTIVE = /^( *)(?:(#{1,6}) +)?::: ?([\p{L}_][\p{L}\w]*(?:\.[\p{L}\w]+)*)[ \t]*$/u
/** Below any other line, four spaces make a code block. */
const HOLDS_BLOCKS = /^ *(?:!!!|\?\?\?|===|[-*+:] |\d+[.)] |<)/
const CLOSER = /^ *:::+\s*$/

/** Cheap, since it runs on every page of every site. */
export function mayHaveDirectives(body: string): boolean {
  return body.includes(':::')
}

/** The lines that have the form of a directive, and are not containers. The names are not looked up. */
export function findDirectives(body: string): PythonDirective[] {
  const lines = body.split('\n')
  const directives: PythonDirective[] = []
  const fences = new FenceTracker()
  const containers: (PythonDirective | undefined)[] = []
  const closed = new Set<PythonDirective | undefined>()
  let under: PythonDirective['under']
  let [isComment, mayIndent] = [false, false]

  for (let at = 0; at < lines.length; at++) {
    const text = lines[at]!
    if (!isComment && fences.read(text) !== 'prose') continue
    isComment = (isComment || /^ *<!--/.test(text)) && !text.includes('-->')
    if (isComment) continue
    if (/^ {0,3}\S/.test(text)) mayIndent = HOLDS_BLOCKS.test(text) || (mayIndent && text[0] === ' ')
    const [, indent = '', hashes, name] = DIRECTIVE.exec(text) ?? []

    if (name && (hashes || !isKnownContainer(name)) && (indent.length < 4 || mayIndent)) {
      const end = endOfOptions(lines, at, indent.length)
      const directive = {
        name,
        start: at,
        end,
        indent,
        level: hashes?.length,
        under,
        options: lines.slice(at + 1, end),
      }
      directives.push(directive)
      if (!hashes && !name.includes('.')) containers.push(directive)
      at = end - 1
    } else if (CLOSER.test(text)) closed.add(containers.pop())
    else if (/^ *:::/.test(text)) containers.push(undefined)
    else if (/^#{1,6} /.test(text)) under = { level: text.indexOf(' '), title: text.slice(text.indexOf(' ')).trim() }
  }
  return directives.filter((directive) => !closed.has(directive))
}

/** Options may follow a blank line, but other indented text after one is the page's own. */
function endOfOptions(lines: string[], start: number, indent: number): number {
  let end = start + 1
  for (let at = end; at < lines.length; at++) {
    const text = lines[at]!
    if (text.trim() === '') continue
    const continues = at === end || (end === start + 1 ? /^\s+(?:options|handler):/ : /^\s+(?:[-#]|\w+:)/).test(text)
    if (!continues || (text.search(/\S/) <= indent && text[indent] !== '\t')) break
    end = at + 1
  }
  return end
}
