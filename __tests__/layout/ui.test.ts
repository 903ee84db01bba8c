import { expect, test } from 'vitest'
import { compileDocs, HOME } from '../support/compile.js'

async function linked(config, files = {}) {
  const site = await compileDocs({
    ...HOME,
    'docs/_layout.html': '{{ template "assets" . }}',
    'docs/config.toml': `site_name = "widget"\nbase_path = "/w"\n${config}`,
    ...files,
  })
  const addresses = site.addresses('/')
  return {
    names: addresses.map((address) => address.replace(/^\/w\/_theme\/(\w+)\.\w{8}/, '$1')),
    hashed: (name) => addresses.find((address) => address.includes(`_theme/${name}`)).slice('/w'.length),
    read: site.read,
  }
}

test.each([
  ['', ['theme.js', 'theme.css', 'colours.css', 'favicon.svg']],
  ['[ui]\nenabled = false', ['colours.css']],
  ['[ui]\ndisable_script = true', ['theme.css', 'colours.css', 'favicon.svg']],
  [
    '[ui]\nstylesheet = "a.css"\nscript = "https://x.test/a.js"',
    ['/w/a.css', 'colours.css', 'https://x.test/a.js', 'favicon.svg'],
  ],
])('the files linked with %j', async (config, names) => {
  expect((await linked(config)).names).toEqual(names)
})

test("a site's own foundation files and styles come after the theme's", async () => {
  const own = ['/_static/oatbase/foundation.min.css', '/_static/oatbase/foundation.min.js', '/_static/site.css']
  const files = Object.fromEntries(own.map((path) => [`docs${path}`, '/* own */']))
  const { names, read } = await linked('[theme]\ncss = "_static/site.css"', files)
  expect(names).toEqual([
    'theme.js',
    'theme.css',
    `/w${own[0]}`,
    'colours.css',
    `/w${own[2]}`,
    `/w${own[1]}`,
    'favicon.svg',
  ])
  expect(read(own[0])).toBe('/* own */')
})

test('the accent is in a style sheet and the favicon, whose addresses change with it', async () => {
  const [plain, red] = [await linked(''), await linked('[theme]\naccent = "#a00"')]
  expect(red.read(red.hashed('colours'))).toContain('--primary: light-dark(#aa0000, #')
  expect(red.read(red.hashed('favicon'))).toMatch(/#aa0000.*>W</)
  expect(red.hashed('colours')).not.toBe(plain.hashed('colours'))
})
