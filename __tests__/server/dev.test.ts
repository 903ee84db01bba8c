import * as fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'
import { newPage } from '../support/shared-browser.js'

const HOME = { 'docs/index.md': '# Home\n\nfirst\n' }
const BROKEN = '---\nlayout: <b>\n---\n'

async function startDev(files, args = [], onEnd = onTestFinished) {
  const repo = makeRepo(files, onEnd)
  const server = await startServer(repo, ['dev', ...args], {}, onEnd)
  const eventually = (path) => expect.poll(async () => (await server.get(path)).text, { timeout: 20_000 })
  return { repo, eventually, ...server }
}

/** One server for all the tests of a suite. Its fields are there once they run. */
function sharedDev(files, args) {
  const [dev, cleanups] = [{}, []]
  beforeAll(async () => void Object.assign(dev, await startDev(files, args, (cleanup) => cleanups.unshift(cleanup))))
  afterAll(() => cleanups.forEach((cleanup) => cleanup()))
  return dev
}

describe('the server', () => {
  const video = Array.from({ length: 400_000 }, (_, n) => n).join(' ')
  const files = {
    ...HOME,
    'docs/draft.md': '---\ndraft: true\n---\nunfinished',
    'docs/public/a.mp4': video,
    'docs/_layout.odd.html': '\n{{ .Titel }}',
  }
  const dev = sharedDev(files, ['--base-path', '/widget'])

  test('shows drafts, writes nothing, and leaves nothing of itself in a build', async () => {
    const { repo, get } = dev
    expect((await get('/widget/draft/')).text).toMatch(/unfinished.*docs-action-dev/s)
    expect((await get('/widget/nothing/')).text).toContain('docs-action-dev')
    expect(repo.list('.')).toEqual(Object.keys(files).sort())
    expect(repo.build().status).toBe(0)
    for (const file of repo.list('_site')) expect(repo.read(`_site/${file}`), file).not.toContain('docs-action-dev')
  })

  test('sends a large file whole, and any range of it', async () => {
    expect((await dev.get('/widget/a.mp4')).text === video).toBe(true)
    const { status, text } = await dev.get('/widget/a.mp4', { headers: { range: 'bytes=5-1500004' } })
    expect([status, text === video.slice(5, 1_500_005)]).toEqual([206, true])
  })

  test("a layout's fault, or a layout that does not exist, is an error on that page", async () => {
    expect(await dev.get('/widget/?layout=odd')).toMatchObject({
      status: 500,
      text: expect.stringContaining('docs/_layout.odd.html:2'),
    })
    expect((await dev.get('/widget/?layout=%3Cb%3E')).text).toMatch(/no layout &quot;&lt;b&gt;&quot;.*odd/)
    expect((await dev.get('/widget/')).status).toBe(200)
  })

  test('answers to localhost and its subdomains only', async () => {
    const { get, port } = dev
    expect((await get('/widget/', { headers: { host: `atl.localhost:${port}` } })).status).toBe(200)
    expect((await get('/widget/', { headers: { host: `example.com:${port}` } })).status).toBe(403)
  })

  test('ends if its port is in use', () => {
    const { repo, port } = dev
    expect(repo.run(['dev', '--port', port])).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') })
  })
})

describe('watching', () => {
  test('follows pages, includes, symbolic links, config, layouts, data and static files', async () => {
    const { repo, eventually } = await startDev({
      'docs/_layout.html': '{{ .SiteName }} {{ .Data.team }} {{ .Content }}',
      'docs/index.md': '<!--@include: ../src/part.md-->\n\n<!--@include: ../later/part.md-->',
      'docs/_static/a.css': 'old',
      'src/part.md': 'old',
      'docs/linked.md': { symlink: '../README.md' },
      'README.md': 'old',
    })
    await eventually('/_static/a.css').toBe('old')
    for (const [file, text, shown, path = '/'] of [
      ['docs/_static/a.css', 'restyled', 'restyled', '/_static/a.css'],
      ['README.md', 'linked anew', 'linked anew', '/linked/'],
      ['src/part.md', 'included', 'included'],
      ['later/part.md', 'at last', 'at last'],
      ['docs/config.toml', 'site_name = "Widget"', 'Widget'],
      ['docs/_data/team.yml', '- Sam', 'Sam'],
      ['docs/_layout.html', 'laid out {{ .Content }}', 'laid out'],
      ['docs/index.md', 'edited', 'edited'],
    ]) {
      fs.mkdirSync(repo.path(`${file}/..`), { recursive: true })
      fs.writeFileSync(repo.path(file), text)
      await eventually(path).toContain(shown)
    }
  })

  test('reports the first build once, then atomic saves, and folders that are new, renamed or replaced', async () => {
    const { repo, eventually, log } = await startDev({ ...BARE_LAYOUT, ...HOME })
    await sleep(1000) // by now it has built again, in case a file changed before it was watched
    expect(log().match(/Built/g)).toHaveLength(1)
    const saveAtomically = (file, text) => {
      fs.writeFileSync(repo.path(`${file}.tmp`), text)
      fs.renameSync(repo.path(`${file}.tmp`), repo.path(file))
    }
    for (const [change, path] of [
      [(text) => saveAtomically('docs/index.md', text), '/'],
      [(text) => saveAtomically('docs/index.md', text), '/'],
      [(text) => repo.write({ 'docs/a/b/c.md': text }), '/a/b/c/'],
      [(text) => repo.write({ 'docs/a/b/c.md': text }), '/a/b/c/'],
      [
        (text) => (fs.renameSync(repo.path('docs/a'), repo.path('docs/z')), repo.write({ 'docs/z/b/c.md': text })),
        '/z/b/c/',
      ],
      [(text) => repo.write({ docs: null, 'docs/z/b/c.md': text }), '/z/b/c/'],
      [(text) => repo.write({ 'docs/z/b/c.md': text }), '/z/b/c/'],
    ]) {
      const text = crypto.randomUUID()
      change(text)
      await eventually(path).toContain(text)
    }
    await expect.poll(() => log().match(/Built/g).length).toBeGreaterThan(1)
  })

  test.each([
    ['a broken page', { 'docs/a/b.md': BROKEN }],
    ['no docs folder', {}],
  ])('starts with %s, and recovers', async (_, files) => {
    const { repo, get, eventually, log } = await startDev(files)
    expect(await get('/')).toMatchObject({ status: 500, text: expect.stringContaining('The site does not build') })
    expect(log()).toContain(': error: ')
    expect(log()).not.toContain('Serving')
    repo.write({ 'docs/a/b.md': 'fixed' })
    await eventually('/a/b/').toContain('fixed')
  })

  test('recovers once an include outside the docs can be read, and from a fault outside the repository', async () => {
    const files = {
      'docs/index.md': '{{#include ../a.md}}',
      'a.md': Buffer.from('fffe0000', 'hex'),
      '../site.toml': '=',
    }
    const { repo, eventually } = await startDev(files, ['--config', '../site.toml'])
    await eventually('/').toContain('invalid TOML')
    repo.write({ '../site.toml': '' })
    await eventually('/').toContain('UTF-32')
    repo.write({ 'a.md': 'readable' })
    await eventually('/').toContain('readable')
  })
})

describe('in a browser', () => {
  const long = (layout, word) =>
    `---\nlayout: ${layout}\n---\n${'Filler.\n\n'.repeat(60)}The ${word} words.\n\n${'Filler.\n\n'.repeat(60)}`
  const dev = sharedDev({
    ...HOME,
    'docs/_layout.poster.html': '<h1>Poster</h1>{{ .Content }}',
    'docs/_layout.box.html': '<main style="height: 90vh; overflow: auto">{{ .Content }}</main>',
    'docs/default.md': long('default', 'old'),
    'docs/box.md': long('box', 'old'),
  })

  async function open(path = '') {
    const page = await newPage()
    await page.goto(dev.url + path)
    return { ...dev, page }
  }

  test.each([
    ['the window', 'default'],
    ['a box', 'box'],
  ])('a save reloads the page, and %s stays scrolled', async (_, layout) => {
    const { repo, page } = await open(`${layout}/`)
    await page.getByText('The old words').evaluate((p) => p.scrollIntoView({ block: 'center', behavior: 'instant' }))
    const { y } = await page.getByText('The old words').boundingBox()
    repo.write({ [`docs/${layout}.md`]: long(layout, 'new') })
    await page.getByText('The new words').waitFor()
    await page.waitForLoadState()
    expect((await page.getByText('The new words').boundingBox()).y).toBeCloseTo(y, -1)
  })

  test('the toolbar switches the layout, and back', async () => {
    const { page, url } = await open()
    await page.getByLabel('Layout').selectOption('poster')
    await page.waitForURL(`${url}?layout=poster`)
    expect(await page.locator('h1').first().textContent()).toBe('Poster')
    await page.getByLabel('Layout').selectOption('default')
    await page.waitForURL(url)
    expect(await page.textContent('body')).not.toContain('Poster')
  })

  test('an error shows over the last good page with its file and line, until it is fixed', async () => {
    const { repo, page } = await open()
    const overlay = page.getByRole('dialog', { name: 'The site does not build' })
    repo.write({ 'docs/a.md': BROKEN })
    expect(await overlay.textContent()).toContain('docs/a.md:2')
    expect(await overlay.locator('mark').textContent()).toBe('layout: <b>\n')
    expect(await page.textContent('main')).toContain('first')
    repo.write({ 'docs/a.md': '[dead](gone.md)' })
    await page.getByRole('button', { name: '1 warning' }).click()
    expect(await overlay.count()).toBe(0)
    expect(await page.getByRole('dialog', { name: 'Warnings' }).textContent()).toContain('gone.md')
  })
})
