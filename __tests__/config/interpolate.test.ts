import { expect, test } from 'vitest'
import { compileWith, declare } from '../env/support.js'

const build = (config, variables = {}, layout = '') =>
  compileWith(variables, { 'docs/config.toml': config, 'docs/_layout.html': layout })

test('fills strings once, at any depth, before they are checked', async () => {
  const { read, problems } = await build(
    `site_url = "\${PUBLIC_URL}/docs"
    extra.list = ["\${PUBLIC_A} $\${PUBLIC_A} $5 \${PUBLIC_UNSET}\${BASE_URL}"]
    versions = [{ title = "old", url = "\${SITE}/old/" }]`,
    { PUBLIC_URL: 'https://example.com', PUBLIC_A: '${MODE} $&' },
    '{{ index .Site.list 0 }}|{{ range .Versions }}{{ .URL }} {{ end }}',
  )
  expect(problems).toEqual([])
  expect(read('/')).toContain('${MODE} $&amp; ${PUBLIC_A} $5 /docs/|')
  expect(read('/')).toContain('https://example.com/docs/old/')
})

test.each([
  ['footer_text = "**${PUBLIC_A}**"', '<strong>*a* &lt;b>'],
  ['extra.footer = "<i>${PUBLIC_A}</i>"', '<i>*a* &lt;b&gt;'],
])('a value is text in %s', async (config, html) => {
  expect((await build(config, { PUBLIC_A: '*a* <b>' }, '{{ .Footer }}')).read('/')).toContain(html)
})

test.each([
  ['\nlogo = "${HOME}"', /:2: error: the variable HOME is not declared.*\$\$\{/],
  ['logo = "${{ github.sha }}"', /:1: error: "\$\{" must start a variable.*\$\$\{/],
  [`logo = "\${KEY}"\n${declare('KEY', 'access = "secret"')}`, /:1: error: the variable KEY is a secret/],
  [`site_url = "https://\${HOST}/"\n${declare('HOST')}`, /:2: error: the variable HOST is not set/],
  ['base_path = "${BASE_URL}"', /:1: error: BASE_URL cannot be used in "base_path"/],
  ['[languages.ja]\nlogo = "${NOPE}"', /:2: error: the variable NOPE is not declared/],
  ['[[links]]\nurl = "${PUBLIC_URL}"', /:2: error: .*"javascript:"/],
])('%j is an error', async (config, expected) => {
  const { problems } = await build(config, { HOME: 'hunter2', KEY: 'hunter2', PUBLIC_URL: 'javascript:a()' })
  expect(problems).toEqual([expect.stringMatching(expected)])
  expect(problems[0]).not.toContain('hunter2')
})

test('refuses to grow without end', async () => {
  const { problems } = await build(`logo = "${'${PUBLIC_A}'.repeat(2000)}"`, { PUBLIC_A: 'a'.repeat(500_000) })
  expect(problems).toEqual([expect.stringContaining('more than 1,000,000 characters')])
})
