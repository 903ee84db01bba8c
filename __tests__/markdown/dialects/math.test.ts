import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test.each(['$x^2$', '($x^2$)', 'a $`x^2`$ b', '面积$x^2$。', 'a $$x^2$$ b'])(
  '%j has a formula in its text',
  async (text) => {
    expect(await html(text)).toMatch(/^<p>[^$]*<math[^$]*<msup>[^$]*<\/p>$/)
  },
)

test.each(['$$\nx^2\n$$', '$$x^2$$', '```math\nx^2\n```', 'a\n$$\nx^2\n- y\n$$', '> $$\n> x^2\n> $$'])(
  '%j has a formula as a block',
  async (text) => {
    expect(await html(text)).toMatch(/<div class="math-block"><math display="block"[^$]*<msup>/)
  },
)

test.each([
  'From $5 to $10, or US$20/$30.',
  '$HOME/$USER and $PATH',
  '${a}${b} $(a)$(b)',
  'The "$" and "$" signs',
  '$5 or 10$',
  '$$ or $$$',
  '$$\nnever closed',
])('%j is text', async (text) => {
  expect(await html(text)).toBe(`<p>${text}</p>`)
})

test('an escaped dollar and one in code are text', async () => {
  expect(await html('\\$a$ $b `c$`')).toBe('<p>$a$ $b <code>c$</code></p>')
})

test.each(['<span>$</span>5 or <span>$</span>6', '<code>$a</code> and <code>b$</code>'])(
  '%j has no math',
  async (text) => {
    expect(await html(text)).toBe(`<p>${text}</p>`)
  },
)
