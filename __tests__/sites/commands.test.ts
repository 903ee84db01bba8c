import { describe, expect, test } from 'vitest'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'

const CONFIG =
  '# Our brands\n[sites.nyc]\nhostname = "nyc.example" # the first\n[sites.atl]\nhostname = "atl.example"\n'
const BRANDS = {
  ...BARE_LAYOUT,
  'docs/config.toml': CONFIG,
  'docs/index.md': 'shared-home',
  'docs/about.md': 'about',
  'docs/_sites/atl/index.md': 'atl-home',
  'docs/_sites/atl/404.md': 'atl-lost',
}

describe.each(['serve', 'dev'])('%s', (command) => {
  async function start(env) {
    const repo = makeRepo(BRANDS)
    if (command === 'serve') repo.build()
    const server = await startServer(repo, [command], env)
    const at = async (host, path = '/') => {
      const { status, text } = await server.get(path, { headers: { host: `${host}:${server.port}` } })
      return `${status} ${/\w+-(home|lost)/.exec(text)?.[0]}`
    }
    return { repo, server, at }
  }

  test('chooses the site by the Host header, else the default', async () => {
    const { at, server } = await start()
    for (const host of ['atl.localhost', 'ATL.example', 'www.atl.example']) expect(await at(host)).toBe('200 atl-home')
    for (const host of ['localhost', 'nyc.localhost', 'sf.localhost']) expect(await at(host)).toBe('200 shared-home')
    expect(await at('atl.localhost', '/nyc/')).toBe('404 atl-lost')
    expect(server.log()).toContain(`atl: http://atl.localhost:${server.port}/`)
  })

  test('puts DEV_SITE between the two', async () => {
    const { at } = await start({ DEV_SITE: 'atl' })
    expect([await at('localhost'), await at('nyc.localhost')]).toEqual(['200 atl-home', '200 shared-home'])
  })
})

test('serve refuses a DEV_SITE that names no site', () => {
  const repo = makeRepo(BRANDS)
  repo.build()
  const { status, stderr } = repo.run(['serve', '--port', '0'], { DEV_SITE: 'sf' })
  expect([status, stderr]).toEqual([1, expect.stringContaining('there is no site "sf". The sites are nyc, atl.')])
})

test("diff lists each site's changes under its hostname, also for a site that is new", () => {
  const repo = makeRepo(BRANDS)
  repo.commit()
  repo.write({
    'docs/index.md': 'changed',
    'docs/_sites/atl/camps.md': 'camps',
    'docs/config.toml': `${CONFIG}[sites.sf]\nhostname = "sf.example"\nexclude = ["about.md"]\n`,
  })
  expect(repo.run(['diff', 'HEAD']).stdout.trim().split('\n')).toEqual([
    'changed nyc.example/',
    'added   atl.example/camps/',
    'changed sf.example/',
    'removed sf.example/about/',
  ])
  expect(repo.run(['diff', 'HEAD', '--site', 'atl']).stdout).toBe('added   atl.example/camps/\n')
})

describe('init --site', () => {
  const add = (repo, key, hostname) => repo.run(['init', '--site', key, '--hostname', hostname])

  test("copies the template and adds the table after the config's own text", () => {
    const template = { 'docs/_sites/template/index.md': 'fill-in', 'docs/_sites/template/_data/a.yml': 'a: 1' }
    const repo = makeRepo({ ...BRANDS, ...template, 'docs/_sites/sf/_data/a.yml': 'a: mine' })
    expect(add(repo, 'sf', 'sf.example').status).toBe(0)
    expect(repo.read('docs/config.toml')).toBe(`${CONFIG}\n[sites.sf]\nhostname = "sf.example"\n`)
    expect(repo.read('docs/_sites/sf/_data/a.yml')).toBe('a: mine')
    expect([repo.build('--site', 'sf').status, repo.exists('.github')]).toEqual([0, false])
    expect(repo.read('_site/index.html')).toContain('fill-in')
  })

  test('needs neither a template nor a config', () => {
    const repo = makeRepo({ 'docs/index.md': '' })
    expect(add(repo, 'sf', 'sf.example').status).toBe(0)
    expect(repo.read('docs/config.toml')).toBe('[sites.sf]\nhostname = "sf.example"\n')
  })

  test.each([
    ['atl', 'new.example', CONFIG, 'exists already'],
    ['sf', 'www.atl.example', CONFIG, 'belongs to the site "atl"'],
    ['../sf', 'sf.example', CONFIG, 'must be made of'],
    ['sf', 'sf.example"\nx = "', CONFIG, 'plain domain name'],
    ['sf', 'sf.example', 'sites = { a = { hostname = "a.example" } }', 'cannot be added'],
  ])('refuses %j at %j and writes nothing', (key, hostname, config, message) => {
    const repo = makeRepo({ 'docs/config.toml': config })
    expect(add(repo, key, hostname)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
    expect([repo.read('docs/config.toml'), repo.exists('docs/_sites')]).toEqual([config, false])
  })

  test('needs --hostname', () => {
    expect(makeRepo(BRANDS).run(['init', '--site', 'sf']).status).toBe(2)
  })
})
