import { expect, test } from 'vitest'
import { compileRepo, HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'
import { call, compileWith, declare } from './support.js'

const SECRET = declare('KEY', 'access = "secret"', 'starts_with = "sk_"')

test('every failure comes at once, where its value was given, and quotes none', async () => {
  const { problems } = await compileWith(
    { KEY: 'hunter2', URL: 'https://example.com ' },
    {
      '.env': '\nPORT=80abc',
      'docs/config.toml': SECRET + declare('URL', 'url = true') + declare('PORT', 'type = "number"') + declare('ID'),
    },
  )
  expect(problems).toEqual([
    '.env:2: error: the variable PORT must be a plain decimal number. Correct it.',
    'docs/config.toml:1: error: the variable KEY must start with "sk_". Correct it in the environment.',
    expect.stringMatching(/:5: error: the variable URL must be a full URL.*ends with a space/),
    expect.stringMatching(/:10: error: the variable ID is not set/),
  ])
})

test('a preview needs no secret, but checks one that it has', async () => {
  const count = async (variables, mode) =>
    (await compileWith(variables, { 'docs/config.toml': SECRET }, { mode })).problems.length
  expect([await count({}), await count({}, 'preview'), await count({ KEY: 'x' }, 'preview')]).toEqual([1, 0, 1])
})

test('each domain and language has its own declarations and address', async () => {
  const { read, problems } = await compileWith(
    {},
    {
      'docs/index.md': `${call('NAME')} ${call('SITE')} ${call('BASE_URL')}`,
      'docs/_layout.html': '{{ .SiteName }} {{ .Content }}{{ range .Sites }}[{{ .Title }}]{{ end }}',
      'docs/config.toml': `site_name = "\${NAME} docs"\n${declare('NAME')}
        [languages.ja]
        [sites.a]\nhostname = "a.example"\nenv.NAME.default = "Ay"
        [sites.b]\nhostname = "b.example"\nenv.NAME.default = "Bee"`,
    },
  )
  expect(problems).toEqual([])
  expect(read('a/')).toContain('Ay docs <p>Ay https://a.example /</p>')
  expect(read('a/')).toContain('[Ay docs][Bee docs]')
  expect(read('b/ja/')).toContain('Bee docs <p>Bee https://b.example/ja /ja/</p>')
})

test('a secret of one table cannot be public in another', async () => {
  const config = `${SECRET}[languages.ja.env.KEY]\naccess = "public"`
  const { problems } = await compileWith({ KEY: 'sk_1' }, { 'docs/config.toml': config })
  expect(problems).toEqual([expect.stringContaining('KEY is public here, but a secret elsewhere')])
})

test("an old version that lacks a variable or reads today's secret is only left out", async () => {
  const repo = makeRepo(HOME)
  const configs = [declare('GONE'), declare('KEY'), declare('OLD_KEY', 'access = "secret"')]
  for (const [index, config] of configs.entries()) {
    repo.write({ 'docs/config.toml': config }).commit()
    repo.git('tag', `v${index + 1}.0.0`)
  }
  repo.write({ 'docs/config.toml': `site_name = "$\${A}"\nversion_tags = "v*"\n${SECRET}` })
  const { site, problems } = await compileRepo(repo, { variables: { KEY: 'sk_51a9c0ffee' } })
  expect(problems.toSorted()).toEqual([
    expect.stringMatching(/warning: version v1.* is left out.*GONE is not set/),
    expect.stringMatching(/warning: version v2.* is left out.*KEY is public here/),
  ])
  expect([...site.files.paths()].filter((path) => /^v[^/]*\/index.html/.test(path))).toEqual([
    expect.stringMatching(/^v3/),
  ])
})
