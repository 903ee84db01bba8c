import { expect, test } from 'vitest'
import { render } from '../rendering.js'

const ids = async (text: string) => (await render(text)).headings.map(({ id }) => id)

test("ids are GitHub's", async () => {
  expect(
    await ids('# 2. Set `max_size` & go!\n# Über\n# 安装 指南\n# :rocket: Go\n# Über\n# 🚀\n# constructor'),
  ).toEqual(['2-set-max_size--go', 'über', '安装-指南', 'rocket-go', 'über-1', 'heading', 'constructor'])
})

test('an id that the author or a footnote has is not given again', async () => {
  expect(await ids('# A\n# B {#a}\n# C\n# Footnote label\n\n<p id="c"></p>\n\n[^1]\n\n[^1]: n')).toEqual([
    'a-1',
    'a',
    'c-1',
    'footnote-label-1',
  ])
})

test('raw headings are listed in their place, and get an id', async () => {
  const page = await render(
    '<h1 align="center">A &amp; <b>B</b></h1>\n\n## *C*\n\n<h3 id="own">D</h3>\n\n<!-- <h2>E</h2> -->',
  )
  expect(page.html).toContain('<h1 align="center" id="a--b">')
  expect(page.headings).toEqual([
    { depth: 1, id: 'a--b', text: 'A & B', source: 'A &amp; <b>B</b>' },
    { depth: 2, id: 'c', text: 'C', source: '*C*' },
    { depth: 3, id: 'own', text: 'D', source: 'D' },
  ])
})

test.each(['<h1>\n\n**Widget**\n\n</h1>', '<h1><img src="a.png" alt="Widget"></h1>', '# ![Widget](a.png)'])(
  '%j has a text',
  async (text) => {
    expect((await render(text)).headings).toMatchObject([{ depth: 1, text: 'Widget' }])
  },
)

test('every anchor is listed', async () => {
  expect((await render('# A\n\n<a name="b"></a> <input name="no" id=c>')).ids.sort()).toEqual(['a', 'b', 'c'])
})
