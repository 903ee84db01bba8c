// The real workflow files, from a pull request's opening to its end.
import { expect, test } from 'vitest'
import { DOCS, heading, makeHostingGitHub, publish, theComment, visit } from '../../support/github/testing.js'
import { newPage } from '../../support/shared-browser.js'

const guide = (words) => ({ 'docs/guide.md': `# Guide\n\nThe ${words} words.\n` })
const outcomes = (runs) => runs.map(({ jobs, result }) => `${Object.keys(jobs)} ${result}`.trim())

test('open, push again, two at once, a push to main, merge and close', async () => {
  const github = await makeHostingGitHub()
  const one = github.openPull(guide('second'))
  const two = github.openPull({ 'docs/extra.md': '# Extra\n' })
  const previewUrl = `${github.siteUrl()}pr-preview/pr-1/`

  const builds = await Promise.all([github.runNext(), github.runNext()])
  expect(outcomes(builds)).toEqual(['preview success', 'preview success'])
  expect(builds[0].outputs.preview_url).toBe(previewUrl)
  expect(github.artifacts.map(({ name, expires_at }) => expires_at ?? name).sort()).toEqual([
    'docs-preview-1',
    'docs-preview-2',
    'has-docs-preview',
    'has-docs-preview',
  ])
  expect(theComment(github, one)).toContain('on its way')
  expect(theComment(github, one)).not.toContain(previewUrl)

  // Of three publishes at once, GitHub drops the one in the middle.
  github.dispatch()
  const publishes = await github.runQueue()
  expect(outcomes(publishes)).toEqual(['publish success', 'publish cancelled', 'publish success'])
  expect(publishes[0].outputs.page_url).toBe(github.siteUrl())
  expect(theComment(github, one)).toContain(`Changed: [Guide](${previewUrl}guide/)`)
  expect(theComment(github, two)).toMatch(/is live[^]*Added: \[Extra\]/)
  expect(await visit(github, 'pr-preview/pr-1/guide/')).toMatch(/noindex[^]*second/)
  expect(await visit(github, 'guide/')).toContain('The first words')
  expect(await visit(github, 'guide/')).not.toContain('noindex')
  expect(await visit(github, 'sitemap.xml')).not.toContain('pr-preview')

  github.pushTo(one, guide('hasty'))
  github.pushTo(one, guide('third'))
  expect(outcomes(await github.runQueue())).toEqual(['preview cancelled', 'preview success', 'publish success'])
  expect(theComment(github, one)).toContain(one.head.sha)
  expect(await visit(github, 'pr-preview/pr-1/guide/')).toContain('third')

  expect(github.artifacts.filter(({ name }) => name === 'docs-preview-1')).toHaveLength(1)
  expect(github.artifacts).toHaveLength(4)
  expect(github.pages.tried).toHaveLength(2)

  github.pushTo(one, { 'src/code.js': '' })
  expect(outcomes(await github.runQueue())).toEqual(['preview success'])
  expect(theComment(github, one)).toMatch(new RegExp(`is live[^]*commit/${one.head.sha}`))

  github.requests.length = 0
  github.push({ 'docs/news.md': '# News\n' })
  expect(outcomes(await github.runQueue())).toEqual(['publish success'])
  for (const path of ['news/', 'pr-preview/pr-1/', 'pr-preview/pr-2/extra/'])
    expect(await visit(github, path)).toContain('<html')
  expect(github.requests.filter((line) => /^(POST|PATCH) .*comments/.test(line))).toEqual([])

  // The ref of a merged pull request is the default branch, but its run must not deploy.
  github.mergePull(one)
  expect(outcomes(await github.runQueue())).toEqual(['publish success', 'skipped'])
  expect(await visit(github, 'guide/')).toContain('third')
  expect(await visit(github, 'pr-preview/pr-1/')).toBe(404)
  expect(theComment(github, one)).toContain('was removed')
  expect(theComment(github, two)).toContain('is live')

  github.closePull(two)
  expect(outcomes(await github.runQueue())).toEqual(['request success', 'publish success'])
  expect(await visit(github, 'pr-preview/pr-2/')).toBe(404)
  expect(theComment(github, two)).toContain('was removed')
  expect(github.artifacts).toEqual([])
})

test('a pull request that changes nothing in the site gets no comment and no deployment', async () => {
  const github = await makeHostingGitHub()
  const pull = github.openPull({ 'src/code.js': '', 'docs/guide.md': '# Guide\n\nThe first\nwords.\n' })
  expect(outcomes(await github.runQueue())).toEqual(['preview success'])
  github.closePull(pull)
  github.comment(pull, 'maintainer', 'Thanks!')
  expect(outcomes(await github.runQueue())).toEqual(['request success', 'skipped'])
  expect([github.botComments(pull), github.artifacts]).toEqual([[], []])
})

test('a push during a publish is never called live, and undoing the change takes the preview down', async () => {
  const github = await makeHostingGitHub()
  const pull = github.openPull(guide('second'))
  await github.runNext()
  github.beforeStep = async ({ mode }) => {
    if (mode !== 'confirm') return
    github.pushTo(pull, { 'docs/config.toml': 'site_name = ' })
    expect((await github.runNext()).result).toBe('failure')
  }
  await github.runNext()
  github.beforeStep = undefined
  expect(await visit(github, 'pr-preview/pr-1/guide/')).toContain('second')
  expect(theComment(github, pull)).toMatch(/Docs build failed\s+> An older preview[^]*docs\/config\.toml:1/)

  github.pushTo(pull, { ...DOCS, 'docs/config.toml': null })
  expect(outcomes(await github.runQueue())).toEqual(['preview success', 'publish success'])
  expect(theComment(github, pull)).toContain('Docs are unchanged')
  expect(await visit(github, 'pr-preview/pr-1/')).toBe(404)
})

test('a banner that says "older" is corrected once the newest commit turns out to have the same preview', async () => {
  const github = await makeHostingGitHub()
  const pull = github.openPull(guide('second'))
  await github.runQueue()
  const isOlder = async () => (await visit(github, 'pr-preview/pr-1/')).includes('<span>Older <')

  // The pull request's job ends after a publish, and then during one.
  for (const isDuring of [false, true]) {
    github.pushTo(pull, { 'src/code.js': String(isDuring) })
    github.beforeStep = ({ mode }) => isDuring && mode === 'confirm' && github.runNext()
    await publish(github)
    github.beforeStep = undefined
    expect(await isOlder()).toBe(true)
    await github.runQueue()
    expect([await isOlder(), heading(github, pull)]).toEqual([false, 'is live'])
  }
})

test.each([
  ['a project site', false],
  ['a custom domain', true],
])(
  'on %s, a reviewer follows the link, arrives at the marks and clicks around inside the preview',
  async (_, hasCustomDomain) => {
    const github = await makeHostingGitHub({}, { ...DOCS, 'docs/index.md': '# Home\n\nRead the [manual](/guide/).\n' })
    github.pages.hasCustomDomain = hasCustomDomain
    const pull = github.openPull(guide('second'))
    await github.runQueue()
    const [, url] = /\[Open the preview\]\((.*?)\)/.exec(theComment(github, pull))
    expect(new URL(url).pathname).toBe(`${hasCustomDomain ? '' : '/widget'}/pr-preview/pr-1/`)

    const page = await newPage()
    const strays = []
    // The publish gives a preview the site's own copy of an image.
    const isExpected = (target) => target.startsWith(url) || /\/_theme\/favicon\./.test(target)
    page.on('response', (response) => (response.ok() && isExpected(response.url())) || strays.push(response.url()))
    await page.goto(url, { waitUntil: 'commit' })
    await page.waitForURL(`${url}guide/`)
    await page.locator('.ui-sidebar').getByRole('link', { name: 'Home' }).click()
    await page.getByRole('link', { name: 'manual' }).click()
    await page.waitForURL(`${url}guide/`)
    const links = await page.locator('a[href]').evaluateAll((all) => all.map(({ href }) => href))
    expect(links).toContain('http://github.localhost/acme/widget/pull/1')
    expect(links.filter((link) => link.startsWith(new URL(url).origin) && !link.startsWith(url))).toEqual([])

    expect(await page.locator('ins:visible').innerText()).toBe('second')
    expect(await page.locator('del:visible').innerText()).toBe('first')
    expect(strays).toEqual([])
  },
)
