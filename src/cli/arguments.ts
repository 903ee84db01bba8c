import { didYouMean } from '../problems/nearest.js'
import type { Command, Flag, Invocation } from './command.js'
import { UsageError } from './usage-error.js'

const FLAG = /^-(-|[a-z])/i

export function findCommand(commands: Command[], name: string): Command {
  const command = commands.find((candidate) => candidate.name === name)
  if (command) return command
  const names = commands.map((candidate) => candidate.name)
  if (FLAG.test(name)) {
    throw new UsageError(`a command must come before "${name}"`, { fix: `The commands are ${names.join(', ')}.` })
  }
  throw new UsageError(`unknown command "${name}"`, {
    fix: didYouMean(name, names) ?? `The commands are ${names.join(', ')}.`,
  })
}

/** Flags may stand anywhere before `--`, as `--name value` or `--name=value`. The last value of a flag wins. */
export function parseArguments(command: Command, words: string[]): Invocation {
  const args: string[] = []
  const values = new Map<string, string>()
  const switches = new Set<string>()
  const rest = [...words]
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') args.push(...rest.splice(0))
    else if (!FLAG.test(word)) args.push(word)
    else {
      const [, written = '', attached] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? []
      const name = written.slice(2)
      const flag = findFlag(command, written)
      if (flag.value) values.set(name, attached ?? takeValue(written, flag, rest))
      else if (attached === undefined) switches.add(name)
      else throw new UsageError(`"${written}" takes no value`, { fix: `Write ${written} alone, or leave it out.` })
    }
  }
  checkCount(command, args)
  return { args, values, switches }
}

function findFlag(command: Command, written: string): Flag {
  const flags = new Map(Object.entries(command.flags).map(([name, flag]) => [`--${name}`, flag]))
  const flag = flags.get(written)
  if (flag) return flag
  throw new UsageError(`unknown flag "${written}" for ${command.name}`, {
    fix: didYouMean(written, [...flags.keys(), '--help']) ?? seeHelp(command),
  })
}

function takeValue(written: string, flag: Flag, rest: string[]): string {
  const value = FLAG.test(rest[0] ?? '') ? flag.bare : (rest.shift() ?? flag.bare)
  if (value !== undefined) return value
  throw new UsageError(`"${written}" needs a value`, { fix: `Write ${written}=<${flag.value}>.` })
}

function checkCount(command: Command, args: string[]): void {
  const names = Object.keys(command.args)
  const [missing, extra] = [names[args.length], args[names.length]]
  if (missing?.startsWith('<')) throw new UsageError(`${command.name} needs ${missing}`, { fix: seeHelp(command) })
  if (extra !== undefined) throw new UsageError(`unexpected argument "${extra}"`, { fix: seeHelp(command) })
  // An unset shell variable must not come to mean the working directory.
  if (args.includes('')) throw new UsageError(`${names[args.indexOf('')]} is empty`, { fix: seeHelp(command) })
}

function seeHelp(command: Command): string {
  return `See "docs-action ${command.name} --help".`
}
