import { expect, test } from 'vitest'
import { didYouMean, isCertainTypo, nearest } from '../../src/problems/nearest.js'

test('the nearest of the likely names is suggested', () => {
  expect(didYouMean('Titel', ['Date', 'Titles', 'Title'])).toBe('Did you mean "Title"?')
  expect(didYouMean('colour', ['Date', 'Title'])).toBeUndefined()
})

test.each([
  ['instal', 'install', 'certain'],
  ['isntall', 'install', 'certain'],
  ['instell', 'install', 'certain'],
  ['gide', 'guide', 'certain'],
  ['getting_started', 'getting-started', 'certain'],
  ['FAQ', 'faq', 'certain'],
  ['устновка', 'установка', 'certain'],
  ['confgration', 'configuration', 'likely'],
  ['bax', 'box', 'likely'],
  ['test', 'text', 'likely'],
  ['http', 'https', 'likely'],
  ['sync-api', 'async-api', 'likely'],
  ['mocking', 'locking', 'likely'],
  ['如何安装软件', '如何安装硬件', 'likely'],
  ['step-1-2', 'step-12', 'likely'],
  ['a', 'b', 'no'],
  ['cli', 'api', 'no'],
  ['reference/cli.md', 'reference/api.md', 'no'],
  ['plugin-a', 'plugin-b', 'no'],
  ['python2', 'python3', 'no'],
  ['encode', 'decode', 'no'],
  ['import', 'export', 'no'],
])('%s for %s: %s slip', (word, name, verdict) => {
  expect([nearest(word, [name]) === name, isCertainTypo(word, name)]).toEqual([verdict !== 'no', verdict === 'certain'])
})
