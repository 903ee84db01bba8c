/** The first and the last line of a run, counted from 1. */
export type LineRange = [first: number, last: number]

/** What the words after a code block's opening fence ask for. */
export interface Fence {
  /** In lower case, and otherwise as written. */
  language?: string
  title?: string
  /** The block is a tab; a string is the tab's label. */
  tab?: boolean | string
  marked?: LineRange[]
  inserted?: LineRange[]
  deleted?: LineRange[]
  /** The number of the first line, where lines are numbered. */
  firstLineNumber?: number
  /** Lines that start with `+` or `-` are changes to code in `language`. */
  diff?: boolean
  /** Lines that start with this are left out. */
  hiddenPrefix?: string
  /** The code has directions for Twoslash, which readers are not meant to see. */
  twoslash?: boolean
}

/** `name`, `name=value`, or a `[label]` or `{list}`, which has no name. */
interface Word {
  name: string
  value?: string
}

const MAX_INFO_LENGTH = 2000

const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'[^']*'`
const BRACKETS = String.raw`\[(?:[^[\]]|\[+[^[\]]*\]+(?=[^[]*\]))*\]`
const BRACES = String.raw`\{(?:"[^"]*"|[^{}"])*\}`
const BARE_RANGES = String.raw`\d[\d-]*(?:[ ,]\d[\d-]*)+(?![^\s,])`
const WORD = new RegExp(
  String.raw`${QUOTED}|(?<!\S)/(?:\\.|[^/\\])+/(?!\S)|(${BRACKETS}|${BRACES})|` +
    String.raw`([^\s,={}["']+)(?:\s*=\s*(${QUOTED}|${BRACKETS}|${BRACES}|${BARE_RANGES}|[^\s,{}]*))?`,
  'g',
)

/** The colon of `js:line-numbers` and the braces of `showLineNumbers{2}`, outside quotes. */
const RUN_TOGETHER = new RegExp(String.raw`(${QUOTED})|:(?=(?:no-)?line-numbers)|(?<=showLineNumbers)\{(\d+)\}`, 'gi')

const LINE_LIST = /^\{(?:[\d\s,.-]|"[^"]*":|'[^']*':)*\}$/
const NUMBERING = ['linenums', 'linenos', 'showlinenumbers', 'line-numbers', 'linenumbers', 'numberlines']
const NUMBERING_START = ['linenostart', 'startlinenumber', 'startfrom']
const RUSTDOC_FLAGS = ['ignore', 'no_run', 'should_panic', 'compile_fail']
const NOT_LANGUAGES = new Set([...NUMBERING, ...RUSTDOC_FLAGS, 'no-line-numbers', 'tab', 'code-block', 'code-cell'])

/** Reads a fence's info string in the spelling of any common generator. What it does not know, it passes over. */
export function parseFence(info: string): Fence {
  if (/^\w+$/.test(info) && !NOT_LANGUAGES.has(info.toLowerCase())) return { language: info.toLowerCase() }
  const fence: Fence = {}
  const words = splitWords(info.slice(0, MAX_INFO_LENGTH).trim())
  const options = new Map<string, string>()
  for (const { name, value } of words) {
    if (name) options.set(name.replace(/^\./, '').toLowerCase(), value ?? '')
    else if (value?.startsWith('[')) options.set('[]', value.slice(1, -1).trim())
    else options.set('{}', `${options.get('{}') ?? ''} ${value}`)
  }
  const option = (...names: string[]): string | undefined =>
    names.map((name) => options.get(name)).find((value) => value !== undefined)
  const set = <Key extends keyof Fence>(key: Key, value: Fence[Key]): void => {
    if (value !== undefined && value !== '') fence[key] = value
  }

  const language = languageOf(words)
  const changed = language === 'diff' ? option('lang') : language?.match(/^diff[-_](.+)/)?.[1]
  set('language', (changed || (language ?? option('lang', 'language')))?.toLowerCase())
  set('diff', changed ? true : undefined)
  set('title', option('title', 'filename', '[]', 'name'))
  set('tab', tabOf(option('tab')))
  set('marked', rangesOf(...['{}', 'hl_lines', 'highlight', 'mark'].map((name) => options.get(name))))
  set('inserted', rangesOf(option('ins', 'add')))
  set('deleted', rangesOf(option('del', 'remove')))
  set('firstLineNumber', firstLineNumberOf(option(...NUMBERING), option(...NUMBERING_START)))
  set('hiddenPrefix', option('hidelines'))
  set('twoslash', options.has('twoslash') || undefined)
  return fence
}

function splitWords(info: string): Word[] {
  const spaced = info
    // `js:app.js` and `js:title=app.js`
    .replace(/^([^\s:={["']*):(?!(?:no-)?line-numbers)([^\s={]+)(?![^\s{])/, '$1 filename=$2')
    .replace(/^([^\s:={["']*):(?=\w+=)/, '$1 ')
    .replace(RUN_TOGETHER, (_, quoted?: string, start?: string) => quoted ?? (start ? `=${start}` : ' '))
  return [...spaced.matchAll(WORD)].flatMap(([, group, name, value]): Word[] => {
    if (name) return [{ name, value: value === undefined ? undefined : unquote(value) }]
    if (!group) return []
    return group.startsWith('[') || LINE_LIST.test(group)
      ? [{ name: '', value: group }]
      : splitWords(group.slice(1, -1))
  })
}

function unquote(value: string): string {
  if (/^".*"$/s.test(value)) return value.slice(1, -1).replace(/\\(["\\])/g, '$1')
  return /^'.*'$/s.test(value) ? value.slice(1, -1) : value
}

/** The first word, or in an attribute list the first class. */
function languageOf(words: Word[]): string | undefined {
  const bare = (name: string): string => name.toLowerCase().replace(/^\.?(?:language-)?|(?<=.)-vue$/g, '')
  const word = words
    .filter(({ name }) => !name.startsWith('#') && !NOT_LANGUAGES.has(bare(name)))
    .find(({ name, value }, index) => value === undefined && (index === 0 || name.startsWith('.')))
  return (word && bare(word.name)) || undefined
}

function tabOf(value: string | undefined): boolean | string | undefined {
  if (value === undefined) return undefined
  if (!value.startsWith('{')) return value || true
  return /\blabel["']?\s*:\s*(["'])(.*?)\1/.exec(value)?.[2] || true
}

function rangesOf(...lists: (string | undefined)[]): LineRange[] | undefined {
  const ranges = lists
    .map((list = '') => list.replace(/"[^"]*":|'[^']*':/g, ''))
    // `ins="text"` marks words, not lines.
    .filter((list) => /^[\d\s,.\-[\]{}"']*$/.test(list))
    .flatMap((list) => [...list.matchAll(/(\d+)(?:\s*(?:-|\.{2,3})\s*(\d+))?/g)])
    .map(([, first, last = first]): LineRange => [Number(first), Number(last)])
  return ranges.length > 0 ? ranges : undefined
}

function firstLineNumberOf(numbering: string | undefined, start: string | undefined): number | undefined {
  if (numbering === undefined || numbering.toLowerCase() === 'false') return undefined
  return Number(/^\d{1,9}/.exec(start ?? numbering)?.[0] ?? 1)
}
