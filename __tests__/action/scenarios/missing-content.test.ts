// What a checkout leaves out: the content of Git LFS files, and submodules.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { addLfsObject } from '../../support/github/lfs.js'
import { makeOrigin } from '../../support/github/origin.js'
import { makeHostingGitHub, publish, theComment, visit } from '../../support/github/testing.js'

const gitmodules = (urls) =>
  Object.entries(urls)
    .map(([path, url]) => `[submodule "${path}"]\npath = ${path}\nurl = ${url}\n`)
    .join('')

test('the LFS files that the site shows are published and previewed, and no others are fetched', async () => {
  const github = await makeHostingGitHub()
  const lfs = (content) => addLfsObject(github, content)
  github.push({
    'docs/index.md': '# Home\n\n![a](old.png)\n',
    'docs/old.png': lfs('old'),
    'docs/config.toml': 'version_tags = "v*"\n',
  })
  github.pushTag('v1.0.0')
  github.push({
    'docs/index.md': '# Home\n\n![a](a,%20[1].png) ![b](lost.png)\n',
    'docs/a, [1].png': lfs('shown'),
    'docs/lost.png': addLfsObject({ lfs: { objects: new Map() } }, 'never pushed'),
    'docs/old.png': lfs('unused'),
    'models/weights.bin': lfs('huge'),
  })
  github.pushTag('v2.0.0')
  github.queue.length = 0
  const { log } = await publish(github)
  expect([await visit(github, 'a,%20[1].png'), await visit(github, 'v1.0/old.png')]).toEqual(['shown', 'old'])
  expect(await visit(github, 'lost.png')).toBe(404)
  expect(log).toMatch(/docs\/lost\.png:1: warning: .*Could not fetch it .*Object does not exist/)
  expect(github.lfs.downloads).toHaveLength(2)

  const pull = github.openPull({ 'docs/guide.md': '# Guide\n\n![c](new.png)\n', 'docs/new.png': lfs('new') })
  await github.runQueue()
  expect(await visit(github, 'pr-preview/pr-1/new.png')).toBe('new')
  expect(theComment(github, pull)).toContain('1 page to review')
})

test('a submodule in the docs is published with its own LFS files, and a private one is named', async () => {
  const github = await makeHostingGitHub()
  const manual = makeOrigin(join(github.folder, 'manual'), 'acme/manual')
  github.publicOrigins.set('acme/manual', manual)
  const pages = { 'index.md': '# Shared\n\n![a](a.png)\n', 'a.png': addLfsObject(github, 'picture') }
  const submodule = manual.commit('refs/heads/main', 'main', pages)
  const urls = {
    'docs/shared': 'git@github.localhost:acme/manual.git',
    'docs/secret': '../secret',
    'vendor/lib': '../lib',
  }
  github.push({
    '.gitmodules': gitmodules(urls),
    ...Object.fromEntries(Object.keys(urls).map((path) => [path, { submodule }])),
  })
  const [{ log, result }] = await github.runQueue()
  expect(result, log).toBe('success')
  expect(await visit(github, 'shared/')).toContain('Shared')
  expect(await visit(github, 'shared/a.png')).toBe('picture')
  expect(log).toMatch(/docs\/secret:1: warning: .*Could not check it out .*not found.*For a private one/)
  expect(log).not.toContain('vendor/lib')
})
