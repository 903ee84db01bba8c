import { expect, test } from 'vitest'
import { compileDocs, page } from '../support/compile.js'

const TREE =
  '{{ define "t" }}{{ range . }}{{ .Title }}{{ with .Children }}({{ template "t" . }}){{ end }};{{ end }}{{ end }}{{ template "t" .NavTree }}'
const build = (files) =>
  compileDocs(
    Object.fromEntries(
      Object.entries({ '_layout.html': TREE, ...files }).map(([name, text]) => [`docs/${name}`, text]),
    ),
  )
const ABC = { 'a.md': '# Zebra', 'b.md': '# Yak', 'c.md': '# Wolf' }
const USUAL = {
  'blog/a.md': '',
  'blog/b.md': '',
  'CHANGELOG.md': '',
  'CONTRIBUTING.md': '',
  'usage.md': '',
  'setup.md': '# Installation',
  'what.md': '# Introduction',
}

test.each([
  ['by label', ABC, 'Wolf;Yak;Zebra;'],
  ['by name with a config', { ...ABC, 'config.toml': '' }, 'Zebra;Yak;Wolf;'],
  ['by label where the config asks', { ...ABC, 'config.toml': 'infer_navigation = true' }, 'Wolf;Yak;Zebra;'],
  ['by name in a numbered series', { 'part-2.md': '# B', 'part-10.md': '# A', 'part-1.md': '# C' }, 'C;B;A;'],
  ['as the index links', { ...ABC, 'index.md': 'See [b](b.md#yak) and [a](/a/).' }, 'Yak;Zebra;Wolf;'],
  ['as it links by title', { ...ABC, 'index.md': '[[Zebra]], [[yak]]' }, 'Zebra;Yak;Wolf;'],
  [
    'as its list does, not its opening',
    { ...ABC, 'index.md': 'See [a](a.md).\n\n- [b](b.md)\n- [a](a.md)' },
    'Yak;Zebra;Wolf;',
  ],
  [
    'with what is declared first',
    { ...ABC, 'index.md': '[b](b.md)', 'a.md': page('order: 1', '# Zebra') },
    'Zebra;Yak;Wolf;',
  ],
  [
    'with a folder at the first link into it',
    { ...ABC, 'z/x.md': '', 'z/y.md': '', 'z/README.md': '# Z\n[y](y.md) [b](../b.md)', 'index.md': '[x](z/x.md)' },
    'Z(Y;X;);Wolf;Yak;Zebra;',
  ],
  [
    'with introductions first and news last',
    { ...USUAL, 'index.md': 'See the [changes](CHANGELOG.md) and [usage](usage.md).' },
    'Introduction;Installation;Usage;Contributing;Changelog;Blog(A;B;);',
  ],
  [
    'unless the index lists them',
    { 'news.md': '', 'intro.md': '', 'index.md': '1. [N](news.md)\n2. [I](intro.md)' },
    'News;Intro;',
  ],
  ['with one entry for a folder of one page', { 'a/b/c.md': '# Sea', 'billing/a.md': '# Overview' }, 'Billing;Sea;'],
])('entries are sorted %s', async (_, files, expected) => expect((await build(files)).read('/')).toBe(expected))

test('a folder that is one entry still has its URL', async () => {
  const { read } = await build({ '_layout.html': '{{ .Content }}', 'a/b.md': '# Bee' })
  expect(read('/a/')).toContain('href="/a/b/"')
})
