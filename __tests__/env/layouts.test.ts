import { expect, test } from 'vitest'
import { compileWith, declare } from './support.js'

const CONFIG = [
  declare('RATE', 'type = "number"', 'default = 1'),
  declare('LIMIT', 'type = "number"', 'optional = true'),
  declare('KEY', 'access = "secret"'),
  declare('PUBLIC_HERE', 'context = "server"', 'default = "here"'),
].join('')

const layOut = (layout, files = {}) =>
  compileWith(
    { KEY: 'hunter2', OTHER: 'hunter3' },
    { 'docs/config.toml': CONFIG, 'docs/_layout.html': layout, ...files },
  )

test.each([
  ['{{ gt .Env.RATE 0.5 }} {{ eq .Env.RATE 1 }} {{ printf "%03d" .Env.RATE }}', 'true true 001'],
  ['[{{ .Env.LIMIT }}{{ .Env.PUBLIC_UNSET }}{{ if or .Env.LIMIT .Env.PUBLIC_UNSET }}set{{ end }}]', '[]'],
  ['{{ index .Env "PUBLIC_HERE" }} {{ .Env.PROD }} {{ .Env.DEV }}', 'here true false'],
  [
    '{{ len .Env }}{{ range $name, $_ := .Env }} {{ $name }}{{ end }}',
    '8 BASE_URL DEV LIMIT MODE PROD PUBLIC_HERE RATE SITE',
  ],
])('%s', async (layout, expected) => expect((await layOut(layout)).read('/')).toBe(expected))

test.each(['{{ .Env }}', '{{ . }}', '<script>{{ .Env }}</script>'])(
  '%s shows only what is readable',
  async (layout) => {
    const html = (await layOut(layout)).read('/')
    expect(html).toContain('production')
    expect(html).not.toContain('hunter')
  },
)

test.each([
  ['{{ index .Env "KEY" }}', 'KEY is a secret'],
  ['{{ .Env.GITHUB_TOKEN }}', 'GITHUB_TOKEN is a secret'],
  ['{{ with .Env }}{{ .OTHER }}{{ end }}', 'OTHER is not declared'],
  ['{{ .Env.RAET }}', 'Did you mean "RATE"?'],
  ['{{ .Env.constructor }}', 'constructor is not declared'],
])('%s is an error', async (layout, words) => {
  const { problems } = await layOut(`\n${layout}`)
  expect(problems).toEqual([expect.stringContaining(words)])
  expect(problems[0]).toMatch(/^docs\/_layout.html:2: error/)
})

test('a shortcode has them, and so has its page', async () => {
  const files = { 'docs/_shortcodes/s.html': '{{ .Env.RATE }}{{ $.Page.Env.RATE }}', 'docs/index.md': '{{< s />}}' }
  expect((await layOut('{{ .Content }}', files)).read('/').trim()).toBe('11')
})
