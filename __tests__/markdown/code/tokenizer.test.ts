import { expect, test, vi } from 'vitest'
import * as common from '../../../src/markdown/code/grammars/common.js'
import * as rare from '../../../src/markdown/code/grammars/rare.js'
import { LANGUAGE_NAMES } from '../../../src/markdown/code/language-names.js'

const GRAMMARS = Object.keys({ ...common, ...rare }).map((name) => name.replaceAll('_', '-'))

// It has something for each of the grammars that others patch.
const SAMPLE = [
  '/** @param {string} a */ const b = /[a-z]+/g, c = html`<i>${d(1)}</i>`',
  '<a style="top: 1px" onclick="e()"><style>f { color: #fff }</style><script>let g</script>{{ h }}<?php $i ?></a>',
  'j: "k" # l',
].join('\n')

function freshModule() {
  vi.resetModules()
  return import('../../../src/markdown/code/code-block.js')
}

test('every grammar has a name, and every name a grammar or a renderer of its own', () => {
  const ids = new Set([...LANGUAGE_NAMES.values()].map(({ id }) => id))
  expect([...ids].sort()).toEqual([...GRAMMARS, 'text', 'diff', 'console', 'pwsh-session', 'pycon'].sort())
  expect(GRAMMARS.length).toBeGreaterThan(200)
})

test('a block does not depend on what was loaded or rendered before it', async () => {
  const renderAll = async (languages, earlierCode) => {
    const { loadLanguages, renderCodeBlock } = await freshModule()
    const html = {}
    for (const language of languages) {
      await loadLanguages([language])
      renderCodeBlock(earlierCode, { language })
      html[language] = renderCodeBlock(SAMPLE, { language })
    }
    return html
  }
  const forwards = await renderAll(GRAMMARS, '')
  expect(await renderAll(GRAMMARS.toReversed(), SAMPLE)).toEqual(forwards)
  for (const language of ['markup', 'css', 'javascript', 'php', 'django']) {
    expect((await renderAll([language], ''))[language]).toBe(forwards[language])
  }
})

test("sets no global, and leaves refractor's own Prism alone", async () => {
  const before = Object.getOwnPropertyNames(globalThis)
  const { loadLanguages, renderCodeBlock } = await freshModule()
  await loadLanguages(['php', 'zig'])
  renderCodeBlock(SAMPLE, { language: 'php' })
  expect(Object.getOwnPropertyNames(globalThis)).toEqual(before)
  expect(globalThis).not.toHaveProperty('Prism')
  expect((await import('refractor/core')).refractor.registered('php')).toBe(false)
})

test('says so when a language was not loaded, where plain code would hide the mistake', async () => {
  const { renderCodeBlock } = await freshModule()
  expect(() => renderCodeBlock('a', { language: 'js' })).toThrow('call loadLanguages() first')
})
