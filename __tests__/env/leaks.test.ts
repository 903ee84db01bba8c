import fc from 'fast-check'
import { expect, test } from 'vitest'
import { buildSite } from '../../src/pipeline/build.js'
import { findLeaks } from '../../src/env/leaks.js'
import { isSearchable, Secrets } from '../../src/env/secrets.js'
import { escapeHtml } from '../../src/html/escape.js'
import { HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'
import { call, compileWith, declare } from './support.js'

const KEY = `k3y+"a/b" <c>&d\\e_*'é=77`
const CONFIG = declare('KEY', 'access = "secret"')

function isFound(value, content, path = 'file') {
  const secrets = new Secrets()
  secrets.add('KEY', value)
  return findLeaks([[path, Buffer.from(content)]], secrets).length > 0
}

const values = fc.string({ minLength: 8, maxLength: 80 }).map((text) => `k${text}9`)
const json = (text) => JSON.stringify(text).slice(1, -1)

test('finds any value under each escaping, and not one that differs in its last character', () => {
  const escapes = fc.constantFrom(String, escapeHtml, encodeURIComponent, json)
  fc.assert(
    fc.property(values.filter(isSearchable), escapes, (value, escape) => {
      expect(isFound(value, `a ${escape(value)} z`)).toBe(true)
      expect(isFound(value, `a ${escape(`${value.slice(0, -1)}~`)} z`)).toBe(false)
    }),
  )
  expect(isFound(KEY, escapeHtml(json(`"${encodeURIComponent(KEY)}"`)))).toBe(true)
})

test('finds base64 at any offset, in both alphabets', () => {
  const encodings = fc.constantFrom('base64', 'base64url')
  fc.assert(
    fc.property(values.filter(isSearchable), fc.string(), fc.string(), encodings, (value, before, after, encoding) => {
      expect(isFound(value, Buffer.from(before + value + after).toString(encoding))).toBe(true)
    }),
  )
  const long = 'abcdefg0123456789'.repeat(9)
  expect(isFound(long, btoa(long).replace(/.{76}/g, '$&\n'))).toBe(true)
})

test('finds a value in a path, and across the pieces of a large file', () => {
  expect(isFound('k-51a9c0ffee', '', 'k-51a9c0ffee.txt')).toBe(true)
  expect(isFound('k-51a9c0ffee', Buffer.concat([Buffer.alloc(2 ** 24 - 5), Buffer.from('k-51a9c0ffee')]))).toBe(true)
})

test('passes over short and trivial values', () => {
  for (const value of ['k-51a9c', '0000000000', 'changeme']) expect(isFound(value, value)).toBe(false)
  expect(isFound('k-51a9c0', 'k-51a9c0')).toBe(true)
})

test.each([
  ['{{ .Env.COPY }}'],
  ['<a title={{ .Env.COPY }}>'],
  ['<a href="/?q={{ .Env.COPY }}">'],
  ['<a href="/{{ .Env.COPY }}">'],
  ['{{ urlquery .Env.COPY }}'],
  ['<a onclick="f({{ .Env.COPY }})">'],
  ['<script>"{{ .Env.COPY }}"</script>'],
  ['<script>/{{ .Env.COPY }}/</script>'],
  ['<style>a { content: "{{ .Env.COPY }}" }</style>'],
  ['{{ .Content }}', `\`\`\`js\na = ${call('COPY')}\n\`\`\``],
  ['{{ .Content }}', `<style>a { content: "${call('COPY')}" }</style>`],
  ['{{ .Content }}', `[a](https://example.com/${call('COPY')})`],
])('finds what our own pipeline makes of it in %s %s', async (layout, page = 'a') => {
  const config = `agents.enabled = false\nsearch.enabled = false\n${CONFIG}${declare('COPY')}`
  const files = { 'docs/config.toml': config, 'docs/_layout.html': layout, 'docs/index.md': page }
  const { problems } = await compileWith({ KEY, COPY: KEY }, files)
  expect(problems.at(-1)).toMatch(/error: the secret KEY would be published in index.html/)
  expect(problems.join()).not.toContain('k3y')
})

test('a message that quotes a pasted secret is masked', async () => {
  const files = { 'docs/config.toml': CONFIG, 'docs/index.md': '[a](k-51a9c0ffee.md)' }
  const { problems } = await compileWith({ KEY: 'k-51a9c0ffee' }, files)
  expect(problems[0]).toContain('link to "***.md"')
  expect(problems.join()).not.toContain('51a9')
})

test('what is added before writing is searched too, and nothing is written', async () => {
  const repo = makeRepo(HOME)
  const { problems } = await buildSite({ cwd: repo.root, variables: { GH_TOKEN: KEY } }, async (site) =>
    site.files.set('late.txt', KEY),
  )
  expect(problems).toMatchObject([{ message: 'the secret GH_TOKEN would be published in late.txt' }])
  expect(repo.exists('_site')).toBe(false)
})

test.each([
  ['little-endian', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian, with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['at an odd offset', (text) => Buffer.concat([Buffer.from([1]), Buffer.from(text, 'utf16le')])],
])('finds a value in UTF-16, %s', (_, encode) => {
  expect([KEY, escapeHtml(KEY), KEY.slice(1)].map((text) => isFound(KEY, encode(`a = ${text}`)))).toEqual([
    true,
    true,
    false,
  ])
})

test.each([
  ['a page', { 'docs/index.md': 'a\n\nk-*51a9*-c0ffee' }, 'docs/index.md:3'],
  ['an include', { 'docs/index.md': '{{#include _key.md}}', 'docs/_key.md': 'k-*51a9*-c0ffee' }, 'docs/index.md:1'],
])('finds a value that Markdown alters in %s', async (_, files, place) => {
  const config = { 'docs/config.toml': `agents.enabled = false\n${CONFIG}` }
  const { problems } = await compileWith({ KEY: 'k-*51a9*-c0ffee' }, { ...config, ...files })
  expect(problems).toEqual([expect.stringContaining(`${place}: error: the secret KEY would be published`)])
})

test('finds a value across the pieces of a copied file', async () => {
  const video = Buffer.concat([Buffer.alloc(2 ** 21 - 5, 1), Buffer.from('k-51a9c0ffee')])
  const { problems } = await compileWith(
    { KEY: 'k-51a9c0ffee' },
    { 'docs/config.toml': CONFIG, 'docs/public/a.mp4': video },
  )
  expect(problems).toEqual([expect.stringContaining('would be published in a.mp4')])
})

test.each(['utf8', 'utf16le'])('finds a value with no long word in a large binary file, as %s', (encoding) => {
  expect(isFound('a-b_c!d-e', Buffer.concat([Buffer.alloc(2 ** 17), Buffer.from('a-b_c!d-e', encoding)]))).toBe(true)
})
