import { expect, test } from 'vitest'
import { EnvSources } from '../../src/env/sources.js'
import { makeRepo } from '../support/repo.js'
import { compileWith, declare } from './support.js'

function sourcesOf(files, options = {}) {
  const { root } = makeRepo(files)
  return new EnvSources({ cwd: root, ...options }, root)
}

test('the strongest source that is not empty wins', () => {
  const sources = sourcesOf(
    {
      '.env': 'A=1\nB=1\nC=1\nD=1\nE=1\nF=1',
      '.env.local': 'A=\nB=2\nC=2\nD=2\nE=2',
      '.env.test': 'C=3\nD=3\nE=3',
      '.env.test.local': 'D=4\nE=4',
      '.env.production': 'A=0',
    },
    { mode: 'test', getEnv: (name) => ({ A: '', E: '5', F: '5' })[name], variables: { F: '6' } },
  )
  expect([...'ABCDEF'].map((name) => sources.find(name).text).join('')).toBe('123456')
  expect(sources.find('D')).toMatchObject({ file: '.env.test.local', line: 1 })
  expect(sources.find('constructor').text).toBe('')
})

test.each([
  ['a byte-order mark and CRLF', '\ufeffA = é #note\r\n'],
  ['UTF-16', Buffer.from('\ufeffA=é\r\n', 'utf16le')],
  ['Windows-1252', Buffer.from('A=é', 'latin1')],
  ['export and quotes', 'B="two\nlines"\nexport A="é"'],
])('reads a file with %s', (_, content) => expect(sourcesOf({ '.env': content }).find('A').text).toBe('é'))

test.each([
  ['A=https://example.com/#top', 'ends at "#"'],
  ['A=#fff', 'ends at "#"'],
  ['A=${B}/v1', 'nothing is expanded'],
  ['A=“a”', 'curly quotes'],
  ['A="a', 'opening quote'],
])('warns of %s, but only if the variable is used', async (line, words) => {
  const files = { '.env': `B=1\n${line}\n` }
  expect((await compileWith({}, files)).problems).toEqual([])
  const { problems } = await compileWith({}, { ...files, 'docs/config.toml': declare('A', 'optional = true') })
  expect(problems).toEqual([expect.stringMatching(new RegExp(`^.env:2: warning: .*${words}`))])
})

test('a folder is passed over, and a link is followed only within the repository', () => {
  expect(sourcesOf({ '.env/bin/python': '' }).find('A').text).toBe('')
  expect(sourcesOf({ shared: 'A=1', '.env': { symlink: 'shared' } }).find('A').text).toBe('1')
  for (const target of ['../outside', '.git/config']) {
    expect(() => sourcesOf({ [target]: 'A=1', '.env': { symlink: target } })).toThrow('leads out of the repository')
  }
})

test('refuses a huge file, and a mode that is no plain word', () => {
  expect(() => sourcesOf({ '.env': '\n'.repeat(2 ** 20 + 1) })).toThrow('size limit')
  for (const mode of ['../x', '', 'local']) expect(() => sourcesOf({}, { mode })).toThrow('the mode cannot be')
})
