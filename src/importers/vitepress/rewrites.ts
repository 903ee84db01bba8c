import type { Problems } from '../../problems/problems.js'
import type { ScriptOption } from '../script/option.js'
import { costOfSearch } from '../script/regex.js'

type Rewrite = (path: string) => string | undefined

const PARAMETER = /(\/?)(?::(\w+)(?:\(([^()]*)\))?|\(([^()]*)\))([*+?]?)/g
const SEGMENT = '[^/]+'
const USUAL_PATH_LENGTH = 60

/** Where `rewrites` moves a page. Both paths start from the docs folder and end in `.md`. */
export function rewriterOf(rewrites: ScriptOption, problems: Problems): (path: string) => string {
  if (rewrites.kind === 'function') return (path) => rewrites.call(path).text || path
  const exact = new Map<string, string>()
  const rules = rewrites.entries.flatMap(([from, { text: to, place }]) => {
    if (to === undefined) return []
    if (!/[:(^]/.test(from)) exact.set(from, to)
    const rule = exact.has(from) ? [] : compile(from, to)
    if (!rule)
      problems.warn(place, `the rewrite of "${from}" is too complex, so it is ignored`, 'Split it into simpler ones.')
    return rule ?? []
  })
  return (path) =>
    exact.get(path) ?? rules.reduce<string | undefined>((found, rule) => found ?? rule(path), undefined) ?? path
}

/** The patterns are those of path-to-regexp: `:name`, `:name*`, `:name(.*)`. */
function compile(from: string, to: string): Rewrite | undefined {
  const names: string[] = []
  let [source, done, unnamed] = ['^', 0, 0]
  const literal = (text: string): string => text.replace(/[^\w/]/g, '\\$&')
  for (const { 0: written, 1: slash, 2: name, 3: ofNamed, 4: ofUnnamed, 5: count = '', index } of from.matchAll(
    PARAMETER,
  )) {
    names.push(name ?? String(unnamed++))
    const group = `${slash}(${ofNamed ?? ofUnnamed ?? (count === '*' || count === '+' ? '.+' : SEGMENT)})`
    source += literal(from.slice(done, index)) + (count === '*' || count === '?' ? `(?:${group})?` : group)
    done = index + written.length
  }
  source += `${literal(from.slice(done))}$`
  // A segment that a slash ends leaves nothing to try again.
  const probe = source.replace(/\(\[\^\/\]\+\)(?=\/|\(\?:\/|\$)/g, 'x')
  const pattern =
    from.startsWith('^') || costOfSearch(probe, USUAL_PATH_LENGTH) === undefined ? undefined : regExpOf(source)
  if (!pattern) return undefined
  return (path) => {
    const match = pattern.exec(path)
    if (!match) return undefined
    let position = 0
    return to.replace(PARAMETER, (_written, slash: string, name?: string) => {
      const value = match[names.indexOf(name ?? String(position++)) + 1 || match.length]
      return value ? slash + value : ''
    })
  }
}

function regExpOf(source: string): RegExp | undefined {
  try {
    return new RegExp(source, 'i')
  } catch {
    return undefined
  }
}
