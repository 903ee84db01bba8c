import * as fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../support/browser.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'

const HOME = { 'docs/index.md': '# Home\n\nfirst\n' }
const BROKEN = '---\nlayout: <b>\n---\n'

async function startDev(files, ...args) {
  const repo = makeRepo(files)
  const server = await startServer(repo, ['dev', ...args])
  const eventually = (path) => expect.poll(async () => (await server.get(path)).text, { timeout: 20_000 })
  return { repo, eventually, ...server }
}

describe('the server', () => {
  test('shows drafts, writes nothing, and leaves nothing of itself in a build', async () => {
    const files = { ...HOME, 'docs/draft.md': '---\ndraft: true\n---\nunfinished' }
    const { repo, get } = await startDev(files, '--base-path', '/widget')
    expect((await get('/widget/draft/')).text).toMatch(/unfinished.*docs-action-dev/s)
    expect((await get('/widget/nothing/')).text).toContain('docs-action-dev')
    expect(repo.list('.')).toEqual(Object.keys(files).sort())
    repo.build()
    for (const file of repo.list('_site')) expect(repo.read(`_site/${file}`), file).not.toContain('docs-action-dev')
  })

  test('reports the first build once, and then each save', async () => {
    const { repo, eventually, log } = await startDev(HOME)
    await sleep(1000) // by now it has built again, in case a file changed before it was watched
    expect(log().match(/Built/g)).toHaveLength(1)
    repo.write({ 'docs/index.md': 'second' })
    await eventually('/').toContain('second')
    await expect.poll(() => log().match(/Built/g).length).toBeGreaterThan(1)
  })

  test('follows pages, includes, config, layouts, data and static files', async () => {
    const { repo, eventually } = await startDev({
      'docs/_layout.html': '{{ .SiteName }} {{ .Data.team }} {{ .Content }}',
      'docs/index.md': '<!--@include: ../src/part.md-->\n\n<!--@include: ../later/part.md-->',
      'docs/_static/a.css': 'old',
      'src/part.md': 'old',
    })
    await eventually('/_static/a.css').toBe('old')
    for (const [file, text, shown, path = '/'] of [
      ['docs/_static/a.css', 'restyled', 'restyled', '/_static/a.css'],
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

  test('follows atomic saves, and folders that are new, renamed or replaced', async () => {
    const { repo, eventually } = await startDev({ ...BARE_LAYOUT, ...HOME })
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
  })

  test('sends a large file whole, and any range of it', async () => {
    const video = Array.from({ length: 400_000 }, (_, n) => n).join(' ')
    const { get } = await startDev({ ...HOME, 'docs/public/a.mp4': video })
    expect((await get('/a.mp4')).text === video).toBe(true)
    const { status, text } = await get('/a.mp4', { headers: { range: 'bytes=5-1500004' } })
    expect([status, text === video.slice(5, 1_500_005)]).toEqual([206, true])
  })

  test('follows the file behind a symbolic link', async () => {
    const { repo, eventually } = await startDev({ 'docs/index.md': { symlink: '../README.md' }, 'README.md': 'old' })
    fs.writeFileSync(repo.path('README.md'), 'linked anew')
    await eventually('/').toContain('linked anew')
  })

  test.each([
    ['a broken page', { 'docs/a/b.md': BROKEN }],
    ['no docs folder', {}],
  ])('starts with %s, and recovers', async (_, files) => {
    const { repo, get, eventually, log } = await startDev(files)
    expect(await get('/')).toMatchObject({ status: 500, text: expect.stringContaining('The site does not build') })
    expect(log()).toContain(': error: ')
    expect(log()).not.toContain('Serving')
    repo.write({ 'docs/a/b.md': 'mended' })
    await eventually('/a/b/').toContain('mended')
  })

  test('recovers once an include outside the docs can be read, and from a fault outside the repository', async () => {
    const files = {
      'docs/index.md': '{{#include ../a.md}}',
      'a.md': Buffer.from('fffe0000', 'hex'),
      '../site.toml': '=',
    }
    const { repo, eventually } = await startDev(files, '--config', '../site.toml')
    await eventually('/').toContain('invalid TOML')
    repo.write({ '../site.toml': '' })
    await eventually('/').toContain('UTF-32')
    repo.write({ 'a.md': 'readable' })
    await eventually('/').toContain('readable')
  })

  test("a layout's fault, or a layout that does not exist, is an error on that page", async () => {
    const { get } = await startDev({ ...HOME, 'docs/_layout.odd.html': '\n{{ .Titel }}' })
    expect(await get('/?layout=odd')).toMatchObject({
      status: 500,
      text: expect.stringContaining('docs/_layout.odd.html:2'),
    })
    expect((await get('/?layout=%3Cb%3E')).text).toMatch(/no layout &quot;&lt;b&gt;&quot;.*odd/)
    expect((await get('/')).status).toBe(200)
  })

  test('answers to localhost and its subdomains only', async () => {
    const { get, port } = await startDev(HOME)
    expect((await get('/', { headers: { host: `atl.localhost:${port}` } })).status).toBe(200)
    expect((await get('/', { headers: { host: `example.com:${port}` } })).status).toBe(403)
  })

  test('ends if its port is in use', async () => {
    const { repo, port } = await startDev(HOME)
    expect(repo.run(['dev', '--port', port])).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') })
  })
})

describe('in a browser', () => {
  let browser
  beforeAll(async () => (browser = await launchBrowser()) && (() => browser.close()))

  async function open(files) {
    const { repo, url } = await startDev(files)
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(url)
    return { repo, page, url }
  }

  test.each([
    ['the window', {}],
    ['a box', { 'docs/_layout.html': '<main style="height: 90vh; overflow: auto">{{ .Content }}</main>' }],
  ])('a save reloads the page, and %s stays scrolled', async (_, files) => {
    const long = (word) => `# Home\n\n${'Filler.\n\n'.repeat(60)}The ${word} words.\n\n${'Filler.\n\n'.repeat(60)}`
    const { repo, page } = await open({ ...files, 'docs/index.md': long('old') })
    await page.getByText('The old words').evaluate((p) => p.scrollIntoView({ block: 'center', behavior: 'instant' }))
    const { y } = await page.getByText('The old words').boundingBox()
    repo.write({ 'docs/index.md': long('new') })
    await page.getByText('The new words').waitFor()
    await page.waitForLoadState()
    expect((await page.getByText('The new words').boundingBox()).y).toBeCloseTo(y, -1)
  })

  test('an error shows over the last good page with its file and line, until it is mended', async () => {
    const { repo, page } = await open(HOME)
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

  test('the toolbar switches the layout, and back', async () => {
    const { page, url } = await open({ ...HOME, 'docs/_layout.poster.html': '<h1>Poster</h1>{{ .Content }}' })
    await page.getByLabel('Layout').selectOption('poster')
    await page.waitForURL(`${url}?layout=poster`)
    expect(await page.locator('h1').first().textContent()).toBe('Poster')
    await page.getByLabel('Layout').selectOption('default')
    await page.waitForURL(url)
    expect(await page.textContent('body')).not.toContain('Poster')
  })
})
