import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseDocstring } from '../../../src/api/python/docstrings/parse.js'
import { toMarkdown } from '../../../src/api/python/docstrings/to-markdown.js'

const linesOf = (text) => text.split('\n').map((one, index) => ({ text: one, file: 'm.py', line: index + 1 }))
const textOf = (lines) =>
  lines
    .map(({ text }) => text)
    .join('\n')
    .trim()

function outline(text, style = 'auto') {
  return parseDocstring(linesOf(text), style).flatMap((section) =>
    section.kind === 'list'
      ? section.items.map((item) =>
          [section.title, item.name, item.type, textOf(item.description)].filter(Boolean).join('|'),
        )
      : [section.word, section.title, textOf(section.lines)].filter(Boolean).join('|') || [],
  )
}

test.each([
  'Sum.\n\nArgs:\n    a (list[int], optional): One:\n        two.\n    *rest: More.\n\nReturns:\n    int: All.\n\nRaises:\n    KeyError: Never.',
  'Sum.\n\nParameters\n----------\na : list[int], optional\n    One:\n    two.\n*rest\n    More.\n\nReturns\n-------\nint\n    All.\n\nRaises\n------\nKeyError\n    Never.',
  'Sum.\n\n:param a: One:\n    two.\n:type a: list[int]\n:param \\*rest: More.\n:returns: All.\n:rtype: int\n:raises KeyError: Never.',
])('each style is recognised, and gives the same sections: %j', (text) => {
  expect(outline(text)).toEqual([
    'Sum.',
    'Parameters|a|list[int]|One:\ntwo.',
    'Parameters|*rest|More.',
    'Returns|int|All.',
    'Raises|KeyError|Never.',
  ])
})

test.each([
  [
    'Returns:\n    The sum of both, which is: large,\n    and more.',
    ['Returns|The sum of both, which is: large,\nand more.'],
  ],
  ['Args:\na: On the first line.', ['Parameters|a|On the first line.']],
  ['Text.\n\nNote:\n    Mind this.', ['Text.', 'Note|Mind this.']],
  ['```\nArgs:\n    a: Code.\n```', ['```\nArgs:\n    a: Code.\n```']],
  ['Use it so:\n\n    code()', ['Use it so:\n\n    code()']],
])('Google style: %j', (text, expected) => {
  expect(outline(text)).toEqual(expected)
})

test('a style that is given wins wherever it finds a section', () => {
  expect(outline('Args:\n    a: One.\n\n:param b: Two.', 'google')).toEqual(['Parameters|a|One.', ':param b: Two.'])
  expect(outline(':param a: One.', null)).toEqual([':param a: One.'])
})

test.each([
  ['>>> 1 + 1\n2', '```pycon\n>>> 1 + 1\n2\n```'],
  ['So::\n\n    a = 1', 'So:\n\n```python\na = 1\n```'],
  ['.. code-block:: toml\n    :linenos:\n\n    a = 1', '```toml\na = 1\n```'],
  ['.. math:: a\n    + b', '```math\na\n+ b\n```'],
  ['==  ==\na   b\n==  ==', '```text\n==  ==\na   b\n==  ==\n```'],
  ['.. deprecated:: 2.0 Use another.', '!!! warning "Deprecated since 2.0"\n    Use another.'],
  [
    ':class:`~a.Known`, :func:`other`, `site <https://a.example>`_',
    '[`Known`][pkg.Known], `other`, [site](https://a.example)',
  ],
  ['[`Known`][] and `[Known][]`', '[`Known`][pkg.Known] and `[Known][]`'],
])('text becomes Markdown: %j', (text, expected) => {
  expect(textOf(toMarkdown(linesOf(text), (name) => (name.endsWith('Known') ? 'pkg.Known' : undefined)))).toBe(expected)
})

test('no style loses a word of a docstring', () => {
  const line = fc.constantFrom(
    '',
    'Args:',
    'Returns:',
    'Raises:',
    'Note:',
    'Returns\n---',
    'Parameters\n---',
    '```',
    '@',
    '  @',
    '    @: @',
    '@ : @',
    '    @ (@): @',
    ':param @: @',
    '>>> @',
  )
  const property = fc.property(
    fc.array(line, { maxLength: 12 }),
    fc.constantFrom('google', 'numpy', 'sphinx'),
    (lines, style) => {
      let count = 0
      const text = lines.join('\n').replaceAll('@', () => `w${count++}`)
      expect(new Set(outline(text, style).join(' ').match(/w\d+/g)).size).toBe(count)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test.each([
  ['Sum.\n\nReturns:\n-------\nint\n    All.', 'google'],
  ['Sum.\n\nReturns:\n    int: All.', 'numpy'],
  ['Sum.\n\n:returns: All.\n:rtype: int', 'google'],
])('a docstring in another style than the configured one is read: %j', (text, style) => {
  expect(outline(text, style)).toEqual(['Sum.', 'Returns|int|All.'])
})

test.each([
  ['Usage\n=====\nSo.\n\nMore\n----', '# Usage\nSo.\n\n## More'],
  ['One\ntwo\n\n---', 'One\ntwo\n\n---'],
  ['![a](https://example.com/\n  b/\n  c.png) and', '![a](https://example.com/b/c.png) and'],
  ['[a](https://example.com/\n"Title here")', '[a](https://example.com/\n"Title here")'],
])('underlined headings and wrapped URLs: %j', (text, expected) => {
  expect(textOf(toMarkdown(linesOf(text), () => undefined))).toBe(expected)
})
