import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findCommand, parseArguments } from '../../src/cli/arguments.js'
import { COMMANDS } from '../../src/cli/commands.js'
import { UsageError } from '../../src/cli/usage-error.js'
import { describeProblem } from '../../src/problems/problem.js'

function parse(name, ...words) {
  const { args, values, switches } = parseArguments(findCommand(COMMANDS, name), words)
  return { args, ...Object.fromEntries(values), ...Object.fromEntries([...switches].map((flag) => [flag, true])) }
}

function refusal(...words) {
  try {
    parse(...words)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    return describeProblem(error.problem)
  }
}

test('flags stand anywhere, in either spelling, and the last one wins', () => {
  expect(parse('build', '--base-path', '/a', 'in', '--strict', 'out', '--base-path=/b=c', '--site-name', '')).toEqual({
    args: ['in', 'out'],
    strict: true,
    'base-path': '/b=c',
    'site-name': '',
  })
})

test('what follows -- is no flag', () => {
  expect(parse('build', '--', '--strict')).toEqual({ args: ['--strict'] })
})

test('--host may stand alone', () => {
  expect(parse('serve', '--host', '--port', '1')).toMatchObject({ host: '0.0.0.0', port: '1' })
  expect(parse('serve', '--host', '::1')).toMatchObject({ host: '::1' })
})

test.each([
  [['biuld'], 'unknown command "biuld". Did you mean "build"?'],
  [['constructor'], 'The commands are build, check'],
  [['--strict', 'build'], 'a command must come before "--strict"'],
  [['build', '--base-pth', 'x'], 'unknown flag "--base-pth" for build. Did you mean "--base-path"?'],
  [['build', '-strict'], 'Did you mean "--strict"?'],
  [['build', '--constructor'], 'See "docs-action build --help".'],
  [['build', '--config'], '"--config" needs a value'],
  [['build', '--site-name', '--strict'], '"--site-name" needs a value'],
  [['build', '--strict=false'], '"--strict" takes no value'],
  [['build', 'a', 'b', 'c'], 'unexpected argument "c"'],
  [['build', 'docs', ''], '[dst] is empty'],
  [['diff'], 'diff needs <ref>'],
])('%j is refused', (words, message) => expect(refusal(...words)).toContain(message))

test('any value arrives as it was written', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (name) => parse('build', `--site-name=${name}`)['site-name'] === name),
  )
})

test('any words are either understood or a usage error', () => {
  const word = fc.oneof(fc.string(), fc.constantFrom('--', '-', '--=', '--config', '--strict', '--__proto__'))
  fc.assert(fc.property(fc.array(word), (words) => refusal('build', ...words) !== ''))
})
