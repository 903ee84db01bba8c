import { expect, test } from 'vitest'
import { Problems } from '../../../src/problems/problems.js'
import { readConfig, resultOf } from './reading.js'

test.each([
  'export default { a: 1 } satisfies Config',
  'module.exports = { a: 1 }',
  'exports.a = 1',
  'const config: Config = { a: 0 }; export default config; config.a++',
  'const config = { a: 1 }; export { config as default }',
  'export default async function () { return { a: await Promise.resolve(1) } }',
  'export default ({ mode }) => ({ a: mode === "production" ? 1 : 2 })',
  'import { defineConfig as d } from "x"; import { withPwa } from "y"; export default withPwa(d({ a: 1 }))',
  'import wrap from "x"; export default wrap({ a: 1 })',
  'import { mergeConfig } from "vite"; export default mergeConfig({ a: 0 }, { a: 1 })',
  'enum Level { Low, High }; export default <Config>{ a: Level.High }',
  'if (!process.env.TOKEN) throw new Error("no token"); export default { a: process.env.A ?? 1 }',
  '\ufeff#!/usr/bin/env node\r\nexport default {\r\n a: 1 }',
])('finds the config in: %s', (script) => {
  const { option, said } = readConfig(script)
  expect([option.plain, said()]).toEqual([{ a: 1 }, []])
})

test('follows relative imports of every kind, and knows the file and line of each value', () => {
  const { option } = readConfig(
    `import main, { named } from './parts/index.js'
    import * as all from './parts'
    import { version } from '../package.json' with { type: 'json' }
    export default { main, named, again: all.again, version, old: require('./old.cjs'), late: (await import('./old')).default }`,
    {
      'site/parts/index.ts': "export * from './more'\nexport default [\n  'one',\n  'two',\n]",
      'site/parts/more.mjs': "import './index'\nexport const { named, again } = { named: 1, again: 2 }",
      'site/old.cjs': 'module.exports = [3]',
      'package.json': '{\n"version": "1.2.0"}',
    },
  )
  expect(option.plain).toEqual({ main: ['one', 'two'], named: 1, again: 2, version: '1.2.0', old: [3], late: [3] })
  expect(option.get('main').items[1].place).toEqual({ file: 'site/parts/index.ts', line: 4 })
})

test('paths and files are those of the repository', () => {
  const { option } = readConfig(
    `import fs from 'node:fs'; import path from 'path'; import { fileURLToPath } from 'url'; import { parse } from 'yaml'
    export default [
      require.resolve('./config'), path.join(__dirname, '..', 'docs'), fileURLToPath(new URL('./a', import.meta.url)),
      fs.readdirSync('../docs').filter((name) => fs.statSync(path.resolve('../docs', name)).isFile()),
      parse(fs.readFileSync('data.yml', 'utf8')),
    ]`,
    { 'docs/a.md': '', 'docs/b/c.md': '', 'site/data.yml': 'cups: 2' },
  )
  const paths = ['/repository/site/config.ts', '/repository/docs', '/repository/site/a']
  expect(option.plain).toEqual([...paths, ['a.md'], { cups: 2 }])
})

test('gray-matter gives front matter, and runs none', () => {
  const { option, said } = readConfig(
    `import matter from 'gray-matter'
    export default ['---\\ntitle: A\\n---\\nText', 'Plain', '---js\\n({ a: 1 })\\n---\\n'].map((text) => matter(text))`,
  )
  expect(option.plain.slice(0, 2)).toEqual([
    { data: { title: 'A' }, content: 'Text' },
    { data: {}, content: 'Plain' },
  ])
  expect(said()).toEqual([expect.stringContaining('front matter that is not valid')])
})

test.each(['../.env', '../.npmrc', '../.git/config', '../../outside.txt', 'link.txt'])('%s is not read', (file) => {
  const secrets = Object.fromEntries(['.env', '.npmrc', '.git/config', '../outside.txt'].map((one) => [one, 'secret']))
  const { option, said } = readConfig(`export default { title: require('fs').readFileSync('${file}') }`, {
    ...secrets,
    'site/link.txt': { symlink: '../.env' },
  })
  expect(option.get('title').text).toBeUndefined()
  expect(said()).toEqual([expect.stringMatching(/private|outside the repository/)])
})

test('an unknown value spoils its own entry, with a notice only if it is read', () => {
  const { option, said } = readConfig(
    `import { more } from 'plugin'
    import broken from './broken'
    export default { unread: more(), sidebar: [
      'a',
      ...more(),
      broken,
      'b',
    ].map((name) => name + '!') }`,
    { 'site/broken.js': 'export default {' },
  )
  expect(option.get('sidebar').items.map(({ text }) => text)).toEqual(['a!', undefined, undefined, 'b!'])
  expect(said()).toEqual([
    expect.stringMatching(
      /^site\/config.ts:5: .*"sidebar" is left out, since it depends on more\(\) of the package "plugin"/,
    ),
    expect.stringMatching(/^site\/config.ts:6: .*"site\/broken.js", where this script cannot be parsed/),
  ])
})

test.each([
  'if (mystery) result.b = 3',
  'mystery && (result.b = 3)',
  'for (const x of mystery) result.b = x',
  'mystery.forEach((x) => { result.b = 3 })',
  'outer: for (;;) { result.b = 3; break outer }',
  'while (mystery) result.b++',
  'switch (mystery) { case 1: result.b = 3 }',
  'function pick() { if (mystery) return 3; return 2 } result.b = pick()',
  'function walk(x) { if (x.more) walk(x.more); result.b = 3 } if (mystery) walk(mystery)',
])('code that may or may not run spoils what it would change: %s', (code) => {
  const problems = new Problems()
  expect(resultOf(`const result = { a: 1, b: 2 }; ${code}`, problems)).toEqual({ a: 1 })
  expect(problems.notes()).toHaveLength(1)
})

test('an inline script sets a global', () => {
  expect(resultOf('window.result = window.result || { a: 1 }; document.title = "x"')).toEqual({ a: 1 })
  expect(resultOf('other = 1')).toBeUndefined()
})

test('a function of the config can be called with plain values', () => {
  const { option } = readConfig('export default { edit: ({ path }) => `/edit/${path}` }')
  expect(option.get('edit').call({ path: 'a.md' }).text).toBe('/edit/a.md')
})

test('a syntax error has its line', () => {
  expect(() => readConfig('export default {\n  a: ,\n}')).toThrow(
    expect.objectContaining({ problem: expect.objectContaining({ file: 'site/config.ts', line: 2 }) }),
  )
})
