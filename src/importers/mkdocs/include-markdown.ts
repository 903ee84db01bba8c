import type { RuleContext } from '../../config/conventions.js'
import { joinPath, parentPath } from '../../files/paths.js'
import { walkFiles } from '../../files/walk.js'
import { FenceTracker } from '../../markdown/fences.js'
import { withoutFrontMatter } from '../../markdown/includes/selection.js'
import { MAX_INCLUDE_DEPTH, MAX_INCLUDES, MAX_PAGE_SIZE, tooLarge } from '../../markdown/limits.js'
import { dedent, type Line } from '../../markdown/lines.js'
import { SourceText } from '../../markdown/source.js'
import { UserError } from '../../problems/problems.js'
import type { Setting } from '../setting.js'
import { globTest } from '../path-patterns.js'
import { bodyLines, type PageInWork, readLines, textOf } from './lines.js'

const QUOTED = String.raw`"(?:\\.|[^"\\]){0,1000}"|'(?:\\.|[^'\\]){0,1000}'`
const ARGUMENT = new RegExp(String.raw`([\w-]+)=(${QUOTED}|[\w-]+)`, 'g')

interface Job {
  directive: RegExp
  defaults: Setting
  docs: string
  context: RuleContext
  used: { includes: number; characters: number }
}

/** The plugin's `{% include-markdown "file" %}` and `{% include "file" %}`, with their arguments. */
export function includeMarkdown(page: PageInWork, options: Setting, docs: string, context: RuleContext): void {
  if (!page.facts.body.includes('include')) return
  const tag = (key: string, usual: string): string => (options.get(key).text ?? usual).replace(/\W/g, '\\$&')
  const pattern = String.raw`${tag('opening_tag', '{%')}\s*include(-markdown)?\s+(${QUOTED})((?:\s+${ARGUMENT.source}){0,20})\s*${tag('closing_tag', '%}')}`
  const job = {
    directive: new RegExp(pattern, 'g'),
    defaults: options,
    docs,
    context,
    used: { includes: 0, characters: 0 },
  }
  page.lines = context.problems.attempt(() => expand(bodyLines(page), job, 0)) ?? page.lines
}

function expand(lines: Line[], job: Job, depth: number): Line[] {
  const source = new SourceText(textOf(lines), (line) => lines[line]!)
  const result: Line[] = []
  const append = ([first, ...rest]: Line[], indent = ''): void => {
    const last = result.pop()
    if (last || first)
      result.push({ ...(last?.text.trim() || !first ? last! : first), text: (last?.text ?? '') + (first?.text ?? '') })
    for (const line of rest) result.push({ ...line, text: indent + line.text })
  }
  let done = 0
  for (const { 0: written, 1: isMarkdown, 2: path = '', 3: rest = '', index } of source.text.matchAll(job.directive)) {
    append(slice(lines, source, done, index))
    const at = lines[source.lineAt(index)]!
    if (depth >= MAX_INCLUDE_DEPTH)
      throw new UserError(`includes are nested more than ${MAX_INCLUDE_DEPTH} levels deep`, at)
    const given = new Map([...rest.matchAll(ARGUMENT)].map(([, key, value = '']) => [key, unquote(value)]))
    const argument = (key: string): string | undefined =>
      given.get(key) ?? job.defaults.get(key.replaceAll('-', '_')).value?.toString()
    const included = filesOf(unquote(path), given.get('exclude'), at, job).flatMap((file) => {
      const part = partOf(file, at, argument, job)
      const whole = argument('recursive') === 'false' || part.length === 0 ? part : expand(part, job, depth + 1)
      return isMarkdown ? asMarkdown(whole, at, argument) : whole
    })
    const indent = argument('preserve-includer-indent') === 'false' ? '' : /^[ \t>]*/.exec(at.text)![0]
    job.used.characters += included.reduce((size, { text }) => size + indent.length + text.length + 1, 0)
    if (job.used.characters > MAX_PAGE_SIZE) throw tooLarge(at)
    append(argument('dedent') === 'true' ? dedent(included) : included, indent)
    done = index + written.length
  }
  append(slice(lines, source, done, source.text.length))
  return result
}

function unquote(value: string): string {
  if (!/^["']/.test(value)) return value
  return value
    .slice(1, -1)
    .replace(/\\(.)/g, (_, letter: string) => (letter === 'n' ? '\n' : letter === 't' ? '\t' : letter))
}

function slice(lines: Line[], source: SourceText, start: number, end: number): Line[] {
  const first = source.lineAt(start)
  return source.text
    .slice(start, end)
    .split('\n')
    .map((text, index) => ({ ...lines[first + index]!, text }))
}

function filesOf(written: string, exclude: string | undefined, at: Line, { docs, context }: Job): string[] {
  const { tree, problems } = context
  const pathsOf = (path: string): string[] =>
    // Before its version 5, the plugin started every path beside the page.
    (/^\.\.?\//.test(path) ? [parentPath(at.file)] : [docs, parentPath(at.file)]).map((folder) =>
      joinPath(folder, path),
    )
  const excluded = exclude === undefined ? [] : pathsOf(exclude).map((glob) => globTest(glob))
  const matches = pathsOf(written).map((path) => {
    if (path.startsWith('..')) return []
    if (!/[*?{[]/.test(path)) return tree.kind(path) === 'file' ? [path] : []
    const top = parentPath(path.slice(0, path.search(/[*?{[]/) + 1))
    const isWanted = globTest(path)
    const files = tree.kind(top)
      ? walkFiles(
          tree,
          top,
          problems,
          ({ name, kind }) => kind === 'file' || (name !== 'node_modules' && /[*?].*\/|\*\*/.test(path)),
        )
      : []
    return files.filter((file) => isWanted(file) && file !== at.file && !excluded.some((test) => test(file)))
  })
  const found = matches.find((files) => files.length > 0)
  if (found) return found
  if (/^https?:/.test(written))
    problems.warn(at, `"${written}" is not included`, 'A build fetches nothing: commit the file.')
  else problems.warn(at, `include of "${written}" has no target`, 'Name a file of the repository.')
  return []
}

/** All that stands between each `start` and the next `end`. */
function partOf(file: string, at: Line, argument: (key: string) => string | undefined, { context, used }: Job): Line[] {
  if (++used.includes > MAX_INCLUDES) throw new UserError(`the page has more than ${MAX_INCLUDES} includes`, at)
  const lines = readLines(file, context) ?? []
  const source = new SourceText(textOf(lines), (line) => lines[line]!)
  const [start = '', end = ''] = [argument('start'), argument('end')]
  for (const marker of [start, end].filter((text) => !source.text.includes(text))) {
    context.problems.warn(at, `the include finds no "${marker}" in "${file}"`, 'Put that marker in the file.')
  }
  const parts: Line[][] = []
  for (let from = source.text.indexOf(start); from >= 0 && lines.length > 0;) {
    const found = end ? source.text.indexOf(end, from + start.length) : -1
    parts.push(slice(lines, source, from + start.length, found < 0 ? source.text.length : found))
    from = start && found >= 0 ? source.text.indexOf(start, found + end.length) : -1
  }
  const part = parts.flat()
  return argument('trailing-newlines') === 'false' ? part.slice(0, part.findLastIndex(({ text }) => text) + 1) : part
}

function asMarkdown(lines: Line[], at: Line, argument: (key: string) => string | undefined): Line[] {
  const offset = Number(argument('heading-offset')) || 0
  const fences = new FenceTracker()
  const shifted = (marks: string): string => '#'.repeat(Math.min(6, Math.max(1, marks.length + offset)))
  return withoutFrontMatter(lines).map((line) => ({
    // A link starts from the file that its line came from.
    ...(argument('rewrite-relative-urls') === 'false' ? at : line),
    text: fences.read(line.text) === 'prose' ? line.text.replace(/^#{1,6}(?= )/, shifted) : line.text,
  }))
}
