import { expect, test } from 'vitest'
import { toPull } from '../../../src/action/github/pull.js'

test.each([
  ['a renamed repository', { id: 1, full_name: 'acme/old' }, { id: 1 }, false],
  ['another id', { id: 2, full_name: 'acme/widget' }, { id: 1 }, true],
  ['its own name alone', { id: 1, full_name: 'Acme/Widget' }, undefined, false],
  ['another name alone', { full_name: 'stranger/widget' }, {}, true],
  ['a deleted fork', null, undefined, true],
])('tells a fork from a branch, given %s', (_, headRepo, baseRepo, isFork) => {
  const data = { number: 1, head: { repo: headRepo }, base: { repo: baseRepo } }
  expect(toPull(data, { owner: 'acme', repo: 'widget' })).toMatchObject({ isFork, isFromOutside: isFork })
})
