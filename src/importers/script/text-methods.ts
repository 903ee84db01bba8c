import type { Place } from '../../problems/problem.js'
import type { ScriptBudget } from './budget.js'
import { costOfSearch } from './regex.js'
import {
  builtIn,
  ScriptFunction,
  ScriptList,
  type Primitive,
  Regex,
  type ScriptValue,
  toPrimitive,
  Unknown,
} from './values.js'

const PLAIN = new Set(
  `at charAt charCodeAt concat endsWith includes indexOf lastIndexOf localeCompare normalize padEnd padStart repeat
  slice startsWith substr substring toLocaleLowerCase toLocaleUpperCase toLowerCase toString toUpperCase trim trimEnd
  trimStart`.split(/\s+/),
)
const TRIES_PER_STEP = 1000

export function textMethod(text: string, name: string, budget: ScriptBudget): ScriptFunction | undefined {
  if (PLAIN.has(name)) {
    return builtIn(name, (args, place) => {
      const growth = name === 'repeat' ? text.length * Number(args[0]) : name.startsWith('pad') ? Number(args[0]) : 0
      budget.spendOnText(
        args.reduce<number>((sum, arg) => sum + String(arg).length, text.length + (growth || 0)),
        place,
      )
      return (String.prototype[name as 'concat'] as (...args: Primitive[]) => Primitive).apply(text, args)
    })
  }
  if (!['split', 'match', 'replace', 'replaceAll'].includes(name)) return undefined
  return new ScriptFunction(([pattern, second], place) => {
    const matches = search(text, pattern, name === 'split' || name === 'replaceAll', budget, place)
    if (matches instanceof Unknown) return matches
    if (name.startsWith('replace')) return replace(text, matches, second, budget, place)
    if (name === 'split') {
      const separator = pattern instanceof Regex ? new RegExp(pattern.source, pattern.flags) : (pattern as string)
      return ScriptList.of(text.split(separator, typeof second === 'number' ? second : undefined), place)
    }
    const isGlobal = pattern instanceof Regex && pattern.flags.includes('g')
    return matches[0] ? ScriptList.of(isGlobal ? matches.map(([whole]) => whole) : [...matches[0]], place) : null
  })
}

export function regexMethod(regex: Regex, name: string, budget: ScriptBudget): ScriptFunction | undefined {
  if (name !== 'test' && name !== 'exec') return undefined
  return builtIn(name, ([text], place) => {
    const matches = search(String(text), regex, false, budget, place)
    if (matches instanceof Unknown) return matches
    return name === 'test' ? matches.length > 0 : matches[0] ? ScriptList.of([...matches[0]], place) : null
  })
}

function search(
  text: string,
  pattern: ScriptValue,
  all: boolean,
  budget: ScriptBudget,
  place: Place,
): RegExpExecArray[] | Unknown {
  if (pattern instanceof Unknown) return pattern
  const regex = typeof pattern === 'string' ? new Regex(pattern.replace(/[^\w\s]/g, '\\$&'), '') : pattern
  if (!(regex instanceof Regex)) return new Unknown('a search for something other than text', place)
  budget.spendOnText(text.length + regex.source.length, place)
  const tries = costOfSearch(regex.source, text.length)
  if (tries === undefined) return new Unknown('a regular expression that could take too long', place)
  budget.spend(tries / TRIES_PER_STEP, place)
  const compiled = compile(regex)
  if (!compiled) return new Unknown('a regular expression that is not valid', place)
  const matches: RegExpExecArray[] = []
  for (const match of text.matchAll(compiled)) {
    budget.spend(match.length, place)
    matches.push(match)
    if (!all && !regex.flags.includes('g')) break
  }
  return matches
}

function compile({ source, flags }: Regex): RegExp | undefined {
  try {
    const compiled = new RegExp(source, flags.includes('g') ? flags : `${flags}g`)
    compiled.test('') // A pattern that is too large fails only when it is first used.
    return compiled
  } catch {
    return undefined
  }
}

function replace(
  text: string,
  matches: RegExpExecArray[],
  by: ScriptValue,
  budget: ScriptBudget,
  place: Place,
): ScriptValue {
  let [result, done] = ['', 0]
  for (const match of matches) {
    const given = toPrimitive(by instanceof ScriptFunction ? by.call([...match, match.index, text], place) : by, place)
    if (given instanceof Unknown) return given
    const piece = String(given)
    budget.spendOnText(piece.length, place)
    const expand = (written: string, key: string): string => {
      budget.spendOnText(match[0].length, place)
      if (key === '$' || key === '&') return key === '$' ? key : match[0]
      return Number(key) < match.length ? (match[Number(key)] ?? '') : written
    }
    result +=
      text.slice(done, match.index) + (by instanceof ScriptFunction ? piece : piece.replace(/\$([$&1-9])/g, expand))
    done = match.index + match[0].length
  }
  return result + text.slice(done)
}
