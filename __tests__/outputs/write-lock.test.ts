import { readdirSync, utimesSync } from 'node:fs'
import { expect, test } from 'vitest'
import { LOCK_PREFIX, lockFolder } from '../../src/outputs/write-lock.js'
import { makeRepo } from '../support/repo.js'

test('builds take turns, and one that waits too long says why', async () => {
  const { root } = makeRepo()
  const unlock = await lockFolder(root)
  await expect(lockFolder(root, 0)).rejects.toThrow('another build is writing')
  const waiting = lockFolder(root)
  unlock()
  ;(await waiting)()
  expect(readdirSync(root)).toEqual([])
})

test("another machine's lock expires", async () => {
  const name = `${LOCK_PREFIX}elsewhere,1,,a`
  const repo = makeRepo({ [name]: '' })
  await expect(lockFolder(repo.root, 0)).rejects.toThrow('another build is writing')
  utimesSync(repo.path(name), 0, 0)
  await lockFolder(repo.root, 0)
  expect(repo.exists(name)).toBe(false)
})
