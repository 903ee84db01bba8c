import { create } from 'tar'
import { expect, test } from 'vitest'
import { formatManifest, MANIFEST_FILE } from '../../src/outputs/manifest.js'
import { makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'

const SITE = { '_site/index.html': 'home', '_site/404.html': 'lost', '_site/a.css': '0123456789' }
const MANIFEST = { [`_site/${MANIFEST_FILE}`]: formatManifest({ basePath: '/widget', files: [] }) }

test('serves on loopback, under the base path that the site was built for', async () => {
  const repo = makeRepo({ ...SITE, ...MANIFEST })
  const server = await startServer(repo, ['serve'])
  expect(server.url).toBe(`http://127.0.0.1:${server.port}/widget/`)
  expect(await server.get('/widget/')).toMatchObject({ status: 200, text: 'home' })
  expect(await server.get('/widget/nothing')).toMatchObject({ status: 404, text: 'lost' })
  repo.write({ _site: null }).write({ '_site/index.html': 'rebuilt' })
  expect((await server.get('/widget/')).text).toBe('rebuilt')
})

test.each([
  ['other/', '/other/'],
  ['', '/'],
])('--base-path "%s" wins', async (basePath, path) => {
  const server = await startServer(makeRepo({ ...SITE, ...MANIFEST }), ['serve', '--base-path', basePath])
  expect((await server.get(path)).text).toBe('home')
})

test('content types, HEAD, ranges and other methods', async () => {
  const types = {
    'a.css': 'text/css; charset=utf-8',
    'a.js': 'text/javascript; charset=utf-8',
    'a.md': 'text/markdown; charset=utf-8',
    'a.SVG': 'image/svg+xml',
    'a.ico': 'image/vnd.microsoft.icon',
    'a.constructor': 'application/octet-stream',
    CNAME: 'application/octet-stream',
  }
  const repo = makeRepo({ ...Object.fromEntries(Object.keys(types).map((file) => [`_site/${file}`, 'x'])), ...SITE })
  const { get } = await startServer(repo, ['serve'])
  for (const [file, type] of Object.entries(types)) expect((await get(`/${file}`)).headers['content-type']).toBe(type)
  expect(await get('/a.css', { method: 'HEAD' })).toMatchObject({ text: '', headers: { 'content-length': '10' } })
  expect(await get('/a.css', { headers: { range: 'bytes=2-4' } })).toMatchObject({
    status: 206,
    text: '234',
    headers: { 'content-range': 'bytes 2-4/10' },
  })
  expect((await get('/a.css', { headers: { range: 'bytes=-3' } })).text).toBe('789')
  expect((await get('/a.css', { method: 'POST' })).status).toBe(405)
})

test('serves nothing from outside the folder', async () => {
  const repo = makeRepo({
    ...SITE,
    'secret.txt': 'secret',
    '_site-private/secret.txt': 'secret',
    '_site/link.txt': { symlink: '../secret.txt' },
    '_site/up': { symlink: '..' },
    '_site/inside.css': { symlink: 'a.css' },
  })
  const { get } = await startServer(repo, ['serve'])
  const paths = ['/../secret.txt', '/%2e%2e/secret.txt', '/..%2fsecret.txt', '/..%5csecret.txt', '/link.txt']
  for (const path of [
    ...paths,
    '/up/secret.txt',
    '/..%2f_site-private/secret.txt',
    '/a.css%00',
    `/${'a'.repeat(5000)}`,
  ]) {
    expect(await get(path), path).toMatchObject({ status: 404, text: 'lost' })
  }
  expect((await get('/inside.css')).status).toBe(200)
})

test("opens an archive, and reads its base path from the home page's links", async () => {
  const home = '<a href="/w/pr-preview/pr-7/">Home</a><link href="/w/pr-preview/pr-7/a.css?v=1">'
  const repo = makeRepo({ ...SITE, '_site/index.html': home })
  await create({ cwd: repo.path('_site'), file: repo.path('artifact.tar') }, ['.'])
  const server = await startServer(repo, ['serve', 'artifact.tar'])
  expect(new URL(server.url).pathname).toBe('/w/pr-preview/pr-7/')
  expect((await server.get('/w/pr-preview/pr-7/a.css')).text).toBe('0123456789')
})

test('names what is wrong in one line', async () => {
  const repo = makeRepo({ ...SITE, 'notes.txt': 'no archive' })
  const { port } = await startServer(repo, ['serve'])
  for (const [args, status, message] of [
    [['--port', port], 1, `port ${port} is in use`],
    [['--port', '80a'], 2, '"80a" is not a port'],
    [['--port', '70000'], 2, '"70000" is not a port'],
    [['public'], 1, 'there is no site at "public"'],
    [['notes.txt'], 1, 'archive'],
  ]) {
    const run = repo.run(['serve', ...args])
    expect(run.stderr).toMatch(/^docs-action: error: .*\n$/)
    expect(run).toMatchObject({ status, stderr: expect.stringContaining(message) })
  }
})
