import { expect, test } from 'vitest'
import { compileDocs, page } from '../support/compile.js'

const RELEASE = {
  'docs/_schemas/release.json': JSON.stringify({
    type: 'object',
    required: ['version'],
    additionalProperties: false,
    properties: {
      version: { type: 'string' },
      shipped: { type: 'string', format: 'date' },
      channel: { enum: ['stable', 'beta'] },
      assets: { type: 'array', items: { type: 'object', required: ['name'] } },
    },
  }),
}

test('a page that fits its schema gets the layout of its type', async () => {
  const built = await compileDocs({
    ...RELEASE,
    'docs/_layout.release.html': 'v{{ .Extra.version }}',
    'docs/a.md': page('type: release\ntitle: 1.10\ntags: [x]\nversion: "2"\nshipped: 2026-03-05'),
  })
  expect([built.problems, built.read('/a/')]).toEqual([[], 'v2'])
})

test('every fault of every page is named once, with its line and field', async () => {
  const { problems } = await compileDocs({
    ...RELEASE,
    'docs/a.md': page('type: release\nverison: "1"'),
    'docs/b.md': page('type: release\nversion: 2\nchannel: nightly\nassets:\n  - name: x\n  - size: 1'),
    'docs/c.md': page('type: relase'),
  })
  expect(problems).toEqual([
    'docs/a.md:2: error: a page of type "release" needs the field "version". Add it to the front matter.',
    'docs/a.md:3: error: a page of type "release" has no field "verison". Did you mean "version"?',
    'docs/b.md:3: error: "version" does not match the type "release". Found number. Expected "string". Put the value in quotes.',
    'docs/b.md:4: error: "channel" does not match the type "release". Expected one of ["stable","beta"].',
    'docs/b.md:7: error: a page of type "release" needs the field "assets.1.name". Add it to the front matter.',
    expect.stringMatching(/^docs\/c.md:2: error: unknown type "relase". Did you mean "release"\?/),
  ])
})

test('the built-in types have schemas', async () => {
  const { problems } = await compileDocs({ 'docs/a.md': page('type: home\nfeatures: many') })
  expect(problems).toEqual([expect.stringMatching(/^docs\/a.md:3: error: "features" .*Expected "array"/)])
})

test.each(['[]', '{"$ref": "https://example.com/a.json"}', '{"properties": {"a": {"pattern": "("}}}', '{"a": '])(
  'the schema %s is blamed itself',
  async (schema) => {
    const { problems } = await compileDocs({ 'docs/_schemas/t.json': schema, 'docs/a.md': page('type: t\na: x') })
    expect(problems).toEqual([expect.stringMatching(/^docs\/_schemas\/t.json:1: error/)])
  },
)

test("a site with a base of its own may use a built-in type's name for its own ends", async () => {
  const built = await compileDocs({
    'docs/_layout.html': '{{ block "content" . }}own {{ .Extra.type }}{{ end }}',
    'docs/a.md': page('type: post'),
  })
  expect(built.read('/a/')).toBe('own post')
})

test.each(['doc', 'docs', 'page', 'false', 'Default'])("another tool's layout: %s is the default", async (layout) => {
  expect((await compileDocs({ 'docs/a.md': page(`layout: ${layout}`) })).site.pages[0].layout).toBe('default')
})

test('a type still picks its layout over an edited copy of the built-in base', async () => {
  const built = await compileDocs({
    'docs/_layout.html': '{{ block "content" . }}{{ .Article }}{{ end }}',
    'docs/a.md': page('type: overview'),
  })
  expect(built.site.pages[0].layout).toBe('overview')
})
