import { expect } from 'vitest'
import { compareWithRef } from '../../src/diff/compare.js'
import { compileSite } from '../../src/pipeline/build.js'
import { BuildCache } from '../../src/pipeline/cache.js'
import { HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

export async function compareRepo(repo, options = {}, ref = 'main') {
  options = { cwd: repo.root, basePath: '/widget', cache: new BuildCache(), ...options }
  const { site, problems } = await compileSite(options)
  expect(site, JSON.stringify(problems)).toBeDefined()
  return compareWithRef(site, problems, options, ref)
}

export function compare(before, edits, options?) {
  const repo = makeRepo({ ...HOME, ...before })
  repo.commit()
  return compareRepo(repo.write(edits), options)
}
