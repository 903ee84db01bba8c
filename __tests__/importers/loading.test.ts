import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { makeRepo, PROJECT } from '../support/repo.js'

const table = readFileSync(join(PROJECT, 'src/importers/generators.ts'), 'utf8')
const IMPORTERS = [...new Set([...table.matchAll(/\)\.(import\w+)/g)].map(([, name]) => name))]
const NAMES = [...IMPORTERS, 'LiquidEngine', 'ScriptReader']

/** Those of the names that are defined in a file that the build loads. V8's coverage lists every such file. */
function loadedBy(files) {
  const repo = makeRepo(files)
  expect(repo.run(['check', 'docs'], { NODE_V8_COVERAGE: repo.path('coverage') }).status).toBe(0)
  const urls = readdirSync(repo.path('coverage')).flatMap((file) =>
    JSON.parse(repo.read(`coverage/${file}`)).result.map(({ url }) => url),
  )
  const code = urls.filter((url) => url.startsWith('file:')).map((url) => readFileSync(fileURLToPath(url), 'utf8'))
  return NAMES.filter((name) => code.some((text) => new RegExp(`(function|class|const|var) ${name}\\b`).test(text)))
}

test('a site that needs no importer loads none', () => {
  const files = { 'docs/index.md': '# Home\n', 'docs/SUMMARY.md': '- [Home](index.md)\n', 'index.html': '<p>An app' }
  expect(loadedBy(files)).toEqual([])
})

test('a site loads its own importer and no other', () => {
  expect(IMPORTERS.length).toBeGreaterThan(8)
  expect(loadedBy({ 'docs/index.md': '# Home\n', 'docs/_config.yml': '' })).toEqual(['importJekyll', 'LiquidEngine'])
})
