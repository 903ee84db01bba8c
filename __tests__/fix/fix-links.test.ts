import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fixLinks } from '../../src/fix/fix-links.js'
import { compileSite } from '../../src/pipeline/build.js'
import { BuildCache } from '../../src/pipeline/cache.js'
import { UNPUBLISHED } from '../../src/pipeline/site.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

const PAGES = { ...BARE_LAYOUT, 'docs/install.md': '# Install\n\n## On Windows\n', 'docs/set_up.md': '' }

async function fixesOf(repo) {
  const options = { cwd: repo.root, cache: new BuildCache(), ...UNPUBLISHED }
  return fixLinks(options, (await compileSite(options)).problems)
}

/** `@` is a link's target, and `%` the same text where it is no link. */
const PIECES = [
  '[a](@)',
  '[a](<@> "%")',
  '[%](@) `[b](%)` \\[c](%)',
  '*[a\nb](@)* é %',
  '<a href="@">%</a> <!-- [a](%) -->',
  '| a |\n|-|\n| [a](@) |',
  '> - [a](@)  ',
  '!!! note\n    [a](@)',
  '```\n[a](%)\n```',
  '[a](https://example.com/%)',
]
const TARGETS = [
  ['instal.md', 'install.md'],
  ['Install.md', 'install.md'],
  ['install.md#on-windws', 'install.md#on-windows'],
  ['instal.md#on-windws', 'install.md#on-windows'],
  ['instal.md#other', 'install.md#other'],
  ['install.md', 'install.md'],
  ['other.md', 'other.md'],
]
const ENCODINGS = {
  utf8: (text) => Buffer.from(text),
  'utf8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  utf16le: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'utf16le with no mark': (text) => Buffer.from(text, 'utf16le'),
  windows1252: (text) => Buffer.from(text, 'latin1'),
}

test('only link targets change, however a file is saved, and a second run changes nothing', async () => {
  const file = fc.record({
    parts: fc.array(fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(...TARGETS)), { maxLength: 6 }),
    start: fc.constantFrom('', '---\ntitle: instal.md\n---\n'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  })
  const bytesOf = ({ parts, start, lineEnd, encoding }, side) => {
    const blocks = parts.map(([piece, target]) => piece.replaceAll('@', target[side]).replaceAll('%', target[0]))
    return ENCODINGS[encoding]((start + blocks.join('\n\n')).replaceAll('\n', lineEnd))
  }
  const property = fc.asyncProperty(fc.array(file, { minLength: 1, maxLength: 25, size: 'max' }), async (files) => {
    const repo = makeRepo({ ...PAGES, ...Object.fromEntries(files.map((one, n) => [`docs/${n}.md`, bytesOf(one, 0)])) })
    repo.write(Object.fromEntries((await fixesOf(repo)).files))
    for (const [n, one] of files.entries()) {
      expect(readFileSync(repo.path(`docs/${n}.md`), 'latin1')).toBe(bytesOf(one, 1).toString('latin1'))
    }
    expect((await fixesOf(repo)).changes).toEqual([])
  })
  await fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true })
})

test.each([
  ['a definition', 'docs/a.md', '[instal.md]\n\n[instal.md]: instal.md', '[instal.md]\n\n[instal.md]: install.md'],
  ['escapes', 'docs/a.md', '[a](Set\\_Up.md)', '[a](set_up.md)'],
  [
    'links of which one ends another',
    'docs/a.md',
    '[a](instal.md) [b](./instal.md)',
    '[a](install.md) [b](./install.md)',
  ],
  ['the navigation', 'docs/SUMMARY.md', '- [a](instal.md)\n- [b](set_up.md)', '- [a](install.md)\n- [b](set_up.md)'],
  ['the config', 'docs/config.toml', '[redirects]\n"/x/" = "instal.md"', '[redirects]\n"/x/" = "install.md"'],
])('%s', async (_, file, before, after) => {
  const { files } = await fixesOf(makeRepo({ ...PAGES, [file]: before }))
  expect([...files].map(([name, bytes]) => [name, bytes.toString()])).toEqual([[file, after]])
})

test('an included file is corrected, unless that would break its link in another page', async () => {
  const include = '<!--@include: ../part.md-->\n'
  const repo = makeRepo({
    ...PAGES,
    'part.md': '[a](#examples)\n[b](/instal.md)',
    'docs/a.md': `${include}## Examples`,
    'docs/b.md': `${include}## Example`,
  })
  expect((await fixesOf(repo)).changes).toEqual([{ file: 'part.md', line: 2, from: '/instal.md', to: '/install.md' }])
})
