import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { compileDocs } from '../../support/compile.js'
import { NAV_LAYOUT, outlineOf } from '../outline.js'

function compile(options, files) {
  const all = {
    'index.html': `<html lang="en"><title>Document</title>\n<script>\nwindow.$docsify = { ${options} }</script>`,
    'README.md': '# Home\n',
    'care/01-dry.md': '# Dry\n\n## 2 cloths\n',
    '_layout.html': NAV_LAYOUT,
    ...files,
  }
  return compileDocs(Object.fromEntries(Object.entries(all).map(([file, text]) => [`docs/${file}`, text])))
}

test('the options give the name, the links, the home page and the sidebar', async () => {
  const { read, problems, notes } = await compile(
    `name: '<b>Kettle</b>', homepage: 'intro.md', loadSidebar: 'menu.md', loadNavbar: true, alias: { '.*?/old': '/care/01-dry' }, plugins: [run()]`,
    {
      '_layout.html': `${NAV_LAYOUT}{{ .SiteName }}{{ range .TopNav }} {{ .Title }}={{ .Href }}{{ end }}`,
      'intro.md': '# Intro\n',
      'menu.md': '- [Start](/)\n- Care\n  - [Drying](care/01-dry)\n  - [Gone](gone)',
      '_navbar.md': '- [Dry](#/care/01-dry?id=_2-cloths)',
    },
  )
  expect(read('/')).toContain('<title>Intro</title>')
  expect(read('/')).toContain('Kettle Dry=/care/01-dry/#_2-cloths')
  expect(outlineOf(read('/'))).toBe('Start Care(Drying)')
  expect(read('/menu/')).toBeUndefined()
  expect(read('/README/')).toContain('<title>Home</title>')
  expect(read('/old/')).toContain('url=/care/01-dry/')
  expect(problems).toEqual([expect.stringMatching(/^docs\/menu.md:4: warning: link to "gone" has no target/)])
  expect(notes).toEqual([expect.stringMatching(/^docs\/index.html:3: note: .*do not carry over: plugins/)])
})

test.each([
  ['', '/wind/'],
  ['relativePath: true', '/care/wind/'],
])('with { %s }, a link to "wind" leads to %s', async (options, url) => {
  const body = "[a](wind) [b](/care/01-dry?id=_2-cloths) ![c](lid.svg ':size=20x10')"
  const { addresses, read, problems } = await compile(options, {
    'wind.md': '',
    'care/wind.md': '',
    'care/lid.svg': '<svg/>',
    'care/rinse.md': body,
  })
  expect(addresses('/care/rinse/').slice(-3)).toEqual([url, '/care/01-dry/#_2-cloths', '/care/lid.svg'])
  expect(read('/care/rinse/')).toMatch(/alt="c" width="20" height="10"/)
  expect(problems).toEqual([])
})

test('callouts, ids, tabs and includes', async () => {
  const { read, problems } = await compile('', {
    'README.md': [
      '## Boil :id=hot\n## Cool {docsify-ignore}\n\n!> Mind\nthe **lid**\n\n?> Wait\n\n```md\n!> code\n```',
      '<!-- tabs:start -->\n#### **Gas**\nLight it.\n<!-- tab:Electric -->\nPlug it in.\n<!-- tabs:end -->',
      "[a](_parts/a.md ':include')\n[b](_parts/b.txt ':include :fragment=x')\n[c](.env ':include')",
    ].join('\n\n'),
    '_parts/a.md': '---\ntitle: A\n---\n?> Included [dead](gone)',
    '_parts/b.txt': 'outside\n/// [x]\n  inside\n/// [x]',
    '.env': 'KEY=1',
  })
  const html = read('/')
  for (const part of [
    'id="hot">Boil<',
    'id="cool">Cool<',
    '!&gt; code',
    'tab-label">Electric<',
    '>inside<',
    '<p>Included',
  ])
    expect(html).toContain(part)
  expect(html).toMatch(/callout-important[^]*<p>Mind\nthe <strong>lid[^]*callout-tip[^]*Wait/)
  expect(html).not.toMatch(/outside|KEY|:::/)
  expect(problems).toEqual([
    expect.stringMatching(/^docs\/README.md:22: warning: include of ".env" has no target/),
    expect.stringMatching(/^docs\/_parts\/a.md:4: warning: link to "gone"/),
  ])
})

test('a file that includes itself is an error', async () => {
  const { problems } = await compile('', { 'README.md': "[a](README.md ':include')" })
  expect(problems).toEqual([expect.stringMatching(/^docs\/README.md:1: error: .*levels deep/)])
})

test('a folder that is named for a language is a translation, and another may have its own sidebar', async () => {
  const { read, problems } = await compile('loadSidebar: true', {
    '_sidebar.md': '- [Home](/)\n- [Wind](wind.md)',
    'wind.md': '# Wind\n',
    'care/_sidebar.md': '- [Drying](care/01-dry.md)',
    'de/README.md': '# Start\n',
    'de/wind.md': '# Wickeln\n',
    'de/_sidebar.md': '- [Anfang](/de/)\n- [Kabel](de/wind.md)',
  })
  expect(outlineOf(read('/de/wind/'))).toMatch(/^Anfang Kabel/)
  expect(outlineOf(read('/care/01-dry/'))).toBe('Drying')
  expect(problems).toEqual([])
})

test('the home page sends an old URL on to its page, and never to another host', async () => {
  const { read } = await compile('', {})
  const script = /<script>([^]*?)<\/script>/.exec(read('/'))[1]
  const follow = (hash) => {
    let target
    const location = {
      hash,
      toString: () => `https://example.com/base/${hash}`,
      replace: (url) => (target = String(url)),
    }
    runInNewContext(script, { location, URL, URLSearchParams, addEventListener() {} })
    return target?.replace('https://example.com/base', '')
  }
  const hashes = ['#/care/01-dry?id=_2-cloths', '#/care/README.md', '#/?id=top', '#/', '#//other.example/a', '#intro']
  expect(hashes.map(follow)).toEqual([
    '/care/01-dry/#_2-cloths',
    '/care/',
    '/#top',
    '/',
    '/other.example/a/',
    undefined,
  ])
  expect(read('/care/01-dry/')).not.toContain('<script>')
})
