import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hashOf } from '../../../src/action/artifact/site-archive.js'
import { SharedMedia } from '../../../src/action/previews/sharing.js'
import { encodePath } from '../../../src/formats/url.js'

const ROOT = '/w/pr-preview/pr-1'

/** What is left of a preview, given the site's files. */
function thin(site, preview) {
  const hashes = (files) => new Map(Object.entries(files).map(([path, content]) => [path, hashOf(content)]))
  const media = new SharedMedia('/w')
  media.offer(hashes(site))
  const files = new Map(Object.entries(preview).map(([path, content]) => [path, Buffer.from(content)]))
  const left = media.thin('pr-preview/pr-1', files, hashes(preview))
  return Object.fromEntries([...left].map(([path, content]) => [path, content.toString()]))
}

test("uses the site's copy of a file with the same bytes and name, wherever its URL stands", () => {
  const page = (a) => `é<img src="${a}" srcset="${a} 2x,${ROOT}/b.png 3x"><meta content="https://x.example${a}?v=1">`
  const preview = {
    'index.html': page(`${ROOT}/new/a.png`),
    'index.md': `![a](${ROOT}/new/a.png).`,
    'new/a.png': 'same',
    'b.png': 'edited',
    'renamed.png': 'same',
    'unused.png': 'spare',
  }
  expect(thin({ 'old/a.png': 'same', 'b.png': 'original', 'unused.png': 'spare' }, preview)).toEqual({
    'index.html': page('/w/old/a.png'),
    'index.md': '![a](/w/old/a.png).',
    'b.png': 'edited',
    'renamed.png': 'same',
  })
})

test.each([
  ['a style', { 'css/site.css': 'a { background: url(../img/a%20b.png) }' }],
  ['a plain HTML file', { 'demo.html': '<img alt=x src="img/a b.png">' }],
  ['a srcset', { 'img/index.html': '<img srcset="c.png 1x, a%20b.png 2x">' }],
  ['a script', { 'app.js': 'load("a b.png")' }],
  ['a script that makes its name', { 'index.html': '<script>load(`${name}.png`)</script>' }],
])('keeps a file that %s may need', (_, files) => {
  const image = { 'img/a b.png': 'same' }
  expect(thin(image, { ...image, ...files })).toEqual({ ...image, ...files })
})

test('keeps an SVG that refers to files beside it', () => {
  const files = {
    'a.svg': '<image href="b.bin"/>',
    'c.svg': '<use href="#x" fill="url(#y)"/><a href="https://x.example">',
  }
  expect(Object.keys(thin(files, files))).toEqual(['a.svg'])
})

test('whatever the names, every image still leads to its bytes', () => {
  const name = fc
    .array(fc.constantFrom(...`a.(&'% é日`, '.png', '/b'), { maxLength: 5 })
    .map((parts) => `x${parts.join('')}.png`)
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 1, maxLength: 4 }), (names) => {
      const images = Object.fromEntries(names.map((path) => [path, `bytes of ${path}`]))
      const site = Object.fromEntries(Object.entries(images).slice(1))
      const left = thin(site, {
        ...images,
        'index.html': names.map((path) => `<img src="${ROOT}/${encodePath(path)}">`).join(''),
      })
      const shown = Array.from(left['index.html'].matchAll(/src="(.*?)"/g), ([, url]) => decodeURIComponent(url))
      const read = (url) => (url.startsWith(ROOT) ? left[url.slice(ROOT.length + 1)] : site[url.slice('/w/'.length)])
      expect(shown.map(read)).toEqual(Object.values(images))
      expect(Object.keys(left)).toEqual([names[0], 'index.html'])
    }),
  )
})
