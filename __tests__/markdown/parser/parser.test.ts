import fc from 'fast-check'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkHtml from 'remark-html'
import { expect, test } from 'vitest'
import { render } from '../rendering.js'

const INLINE = [
  'plain words',
  '*one* _two_ **three** __four__ ***five***',
  '**a *b* c** *a **b** c* a*b*c snake_case_name',
  '** not bold ** * not italic *',
  '~~gone~~ ~~a *b*~~',
  '`code` `` a`b `` ` a ` `<&>`',
  '\\* \\[ \\\\ \\a &amp; &copy; &#35; &#x41; &nope; & < > "',
  '[a](b.md) [c](<d e.md> "f") [g](https://h.example/ü?i=1&j=%20) [k]()',
  '[a *b* `c`](d(e).md \'t\') [![f *g*](h.png "i")](j)',
  '[ref] [Ref][] [text][REF] ![ref] [none] [a][none]',
  '<https://a.example/b_c> <d@e.example>',
  'https://a.example/b_c_d, (http://e.example/f(g)) www.h.example/i. j.k+l@m.example.',
  '*https://a.example* and "https://b.example/c?d=1&e=2"',
  '<kbd>a</kbd> <span class="b">*c*</span> <br> <!-- d -->',
  'a note[^n] twice[^N] and none[^none]',
  'Grüße, 世界, 🎉',
]
const BLOCKS = [
  ...INLINE.flatMap((text) => [text, `## ${text}`, `| a | b |\n| :-: | --: |\n| ${text} | c \\| d |\n| short |`]),
  'one\ntwo  \nthree\\\n   four',
  '# a #\n###### b\n####### c\n#d',
  'Setext\nheading\n===\n\nother\n---',
  '***\n\n- - -\n\n___',
  '    indented\n\n      code <&>',
  '```\nfenced\n\n  *code*\n```',
  '~~~~nothing-known more\n~~~\n~~~~',
  '> quote\nlazy\n>\n> > deeper',
  '- a\n- b\n  - c\n    d\n- e',
  '- a\n\n- b\n\n  c',
  '* a\n+ b',
  '3. a\n4. b\n1) c',
  '1. a\n   ```\n   b\n   ```\n2. c\n   > d',
  '-\n- a',
  '- [ ] a\n- [x] *b*\n- [y] c',
  '- [X] a\n\n- b',
  'a | b\n-|-\nc | d | e',
  '<div class="a">\n*raw*\n</div>',
  '<details>\n<summary>a</summary>\n\n*b*\n\n</details>',
  '<!-- a\n\nb -->',
  '<pre>\n*a*\n\nb\n</pre>',
]
const DEFINITIONS = '\n\n[^n]\n\n[ref]: /a.md "Title"\n\n[^n]: The *note*\n    goes on.\n\n    - and on\n'

const oracle = remark()
  .use(remarkGfm)
  .use(remarkHtml, { sanitize: false, characterReferences: { useNamedReferences: true } })

/** Leaves out what we add on purpose, and the line break that remark puts at the end of code. */
function comparable(text: string): string {
  return text
    .replace(/(?<=<h\d) id="[^"]*"| loading="lazy"| aria-label="(?:Done|Todo)"/g, '')
    .replaceAll('\n</code></pre>', '</code></pre>')
    .replaceAll('&gt;', '>')
}

async function expectSameAsRemark(body: string) {
  const text = body + DEFINITIONS
  const filled = (await render(text)).parts.map((part) => {
    if (typeof part === 'string') return part
    return part.type === 'url' ? encodeURI(part.written) : part.type === 'phrase' ? part.english : ''
  })
  expect(comparable(filled.join(''))).toBe(comparable(String(oracle.processSync(text))))
}

test.each(BLOCKS)('%j gives the HTML of remark-parse', expectSameAsRemark)

test('so do blocks in any order, in quotes and in lists', async () => {
  const nest = (first: string, rest: string) => (text: string) => first + text.replaceAll('\n', `\n${rest}`)
  const container = fc.constantFrom(nest('', ''), nest('> ', '> '), nest('7. x\n\n   ', '   '))
  const block = fc.tuple(fc.constantFrom(...BLOCKS), container).map(([text, wrap]) => wrap(text))
  await fc.assert(
    fc.asyncProperty(fc.array(block, { maxLength: 5 }), (blocks) => expectSameAsRemark(blocks.join('\n\nbetween\n\n'))),
    { numRuns: 150 },
  )
})

test('plugins get the tree of remark-parse, with the same lines for blocks and links', async () => {
  const text = '# *a*\n\n- [x] b\n  [c](d "e")\n\n```f g\nh\n```\n\n| i |\n| -: |\n| ![j][K] |\n\n[K]: l'
  const plain = (tree: unknown): unknown =>
    JSON.parse(
      JSON.stringify(tree, (key, value) => {
        if (key === 'data' || key === 'position') return undefined
        return value?.position && value.type !== 'text' ? { ...value, line: value.position.start.line } : value
      }),
    )
  let ours: unknown
  await render(text, { remarkPlugins: [() => (tree: unknown) => void (ours = plain(tree))] })
  expect(ours).toEqual(plain(oracle.parse(text)))
})
