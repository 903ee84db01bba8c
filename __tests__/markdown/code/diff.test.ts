import { expect, test } from 'vitest'
import { readBlock } from './read-block.js'

test('colours a unified diff', async () => {
  const { tokens } = await readBlock('diff', 'diff --git a b', '@@ -1 +1 @@', '-old', '+new', '<p>', ' - same')
  expect(['gh', 'gu', 'gd', 'gi'].map(tokens)).toEqual([['diff --git a b'], ['@@ -1 +1 @@'], ['-old'], ['+new']])
})

test('colours the normal format', async () => {
  const { tokens } = await readBlock('patch', '1c1', '< old', '---', '> new')
  expect(['gd', 'gi'].map(tokens)).toEqual([['< old'], ['> new']])
})

test('a diff of a language has the colours of both', async () => {
  const { tokens, text } = await readBlock('diff-js', '-let a', '+const a', ' b')
  expect(['gd', 'gi', 'kd'].map(tokens)).toEqual([['-'], ['+'], ['let', 'const']])
  expect(text).toBe('-let a\n+const a\n b')
})
