import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

test('each URL has the line on which it is written', async () => {
  const text = [
    '> - `a',
    '>   b` [one](1.md) [wrapped',
    '>   text](2.md) ![three](<3 a.png>) [four]',
    '',
    '| a | b |',
    '| - | - |',
    '| [five](#5) | <a href=6.md>six</a> |',
    '',
    '<p>',
    '<img',
    ' src="7.png">',
    '',
    '[four]: 4\\_&amp;.md',
  ].join('\n')
  expect((await render(text, { firstLine: 11 })).urls).toEqual([
    'link 1.md docs/page.md:12',
    'link 2.md docs/page.md:13',
    'image 3 a.png docs/page.md:13',
    'link 4_&.md docs/page.md:23',
    'link #5 docs/page.md:17',
    'link 6.md docs/page.md:17',
    'image 7.png docs/page.md:21',
  ])
})

test("other hosts' URLs and our own links get no slot", async () => {
  const page = await render('[a](https://a.example) [b](//b) [c](mailto:c) [d]() [^e]\n\n[[toc]]\n\n## F\n\n[^e]: e')
  expect(page.urls).toEqual([])
})

test('images load lazily and get a size, unless they say otherwise', async () => {
  expect(await html('![a"](a.png "t") ![b](//b) ![c](c.png){ loading=eager style="width: 1em" }')).toBe(
    '<p><img src="«a.png»" alt="a&quot;" title="t"«size» loading="lazy"> <img src="//b" alt="b" loading="lazy"> ' +
      '<img src="«c.png»" alt="c" loading="eager" style="width: 1em"></p>',
  )
})
