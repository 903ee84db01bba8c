import { expect, test } from 'vitest'
import { compileDocs, HOME } from '../support/compile.js'

const problemsOf = async (lines, files) => {
  const site = { ...HOME, 'docs/a.md': '## Part', 'docs/_layout.html': lines.join('\n'), ...files }
  return (await compileDocs(site, { basePath: '/w' })).problems
}

test("a layout's dead links and anchors are reported once, at their line", async () => {
  const lines = ['{{ .BasePath }}/gone/', '/w/a/#nope', '/a/', 'gone.css'].map((url) => `<a href="${url}"></a>`)
  expect(await problemsOf(lines)).toEqual([
    'docs/_layout.html:1: warning: link to "/w/gone/" has no target',
    'docs/_layout.html:2: warning: link to "/w/a/#nope" has no such anchor on that page',
    'docs/_layout.html:3: warning: link to "/a/" has no target. Start it with {{ .BasePath }}.',
    'docs/_layout.html:4: warning: link to "gone.css" has no target',
  ])
})

test("live links, other sites' and quoted ones are not, and a page's own is not reported twice", async () => {
  const live = ['/w/', '/w/a/#part', '#top', '#own', '/w/llms.txt', '/other-project/', '/w/later/x', 'mailto:a@b.c']
  const lines = [
    ...live.map((url) => `<a id="own" href="${url}"></a>`),
    `<script>b = '<a href="gone">'</script>{{ .Content }}`,
  ]
  const files = { 'docs/b.md': '[b](/gone)\n\n`<a href="gone">`', 'docs/config.toml': 'check.ignore = ["later/"]' }
  expect(await problemsOf(lines, files)).toEqual([expect.stringMatching(/^docs\/b.md:1: warning: link to "\/gone"/)])
})
