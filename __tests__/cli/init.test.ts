import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { makeRepo, openRepo, PROJECT } from '../support/repo.js'

const WORKFLOW = '.github/workflows/docs.yml'

test('writes a site that builds under --strict, and says what it wrote', () => {
  const repo = makeRepo()
  const { status, stdout } = repo.run(['init'])
  expect(status).toBe(0)
  expect(stdout.match(/(?<=^Wrote ).*/gm).sort()).toEqual(repo.list('.'))
  expect(stdout).toContain('"docs-action dev"')
  expect(repo.read('docs/_layout.html')).toBe(openRepo(PROJECT).read('src/theme/layouts/base.html'))
  expect(repo.read(WORKFLOW)).toBe(openRepo(PROJECT).read('src/theme/starter/workflow.yml'))
  expect(repo.build('--strict')).toMatchObject({ status: 0, stderr: '' })
})

test("the config's examples all work once their comment marks are removed", () => {
  const repo = makeRepo({
    'docs/_static/logo.svg': '<svg/>',
    'docs/_static/favicon.svg': '<svg/>',
    'docs/_static/site.css': '',
  })
  repo.run(['init'])
  repo.write({ 'docs/config.toml': repo.read('docs/config.toml').replace(/^# (?=\[|\w+ = )/gm, '') })
  expect(repo.build('--strict')).toMatchObject({ status: 0, stderr: '' })
  expect(repo.read('_site/index.html')).toContain('Widget')
})

test('takes the docs that are in doc/, and names that folder in the workflow', () => {
  const repo = makeRepo({ 'doc/a.md': '# A' })
  expect(repo.run(['init']).stdout).toContain('"docs-action dev doc"')
  expect([repo.exists('docs'), parse(repo.read(WORKFLOW)).jobs.docs.with]).toEqual([false, { source_dir: 'doc' }])
})

test('overwrites nothing, and adds no pages to docs that have some', () => {
  const own = { 'docs/README.md': '# Mine', 'docs/config.toml': '# mine', [WORKFLOW]: 'name: Mine' }
  const repo = makeRepo({ ...own, 'docs/_layout.html': { symlink: '../elsewhere.html' } })
  const { status, stdout } = repo.run(['init'])
  expect(status).toBe(0)
  expect(stdout.match(/Wrote.*/g)).toEqual(['Wrote .gitignore', 'Wrote .github/workflows/docs-action.yml'])
  for (const [file, text] of Object.entries(own)) expect(repo.read(file)).toBe(text)
  expect(repo.exists('elsewhere.html') || repo.exists('docs/index.md')).toBe(false)
})

test('where there is only a README, the error names init, which makes that the home page', () => {
  const repo = makeRepo({ 'README.md': '# Kettle\n\n![Lid](lid.svg)', 'lid.svg': '<svg/>', '.gitignore': 'a\r\nb' })
  expect(repo.run(['build']).stderr).toContain('Run "docs-action init"')
  repo.run(['init'])
  repo.run(['init'])
  expect(repo.read('.gitignore')).toBe('a\r\nb\r\n_site/\r\n')
  expect(repo.build('--strict')).toMatchObject({ status: 0, stderr: '' })
  expect(repo.read('_site/index.html')).toContain('<title>Kettle')
})

test.each([
  ['mkdocs.yml', 'site_name: A', 'docs/index.md', undefined],
  ['book.toml', '[book]', 'src/SUMMARY.md', undefined],
  ['docs/book.toml', '[book]', 'docs/src/SUMMARY.md', undefined],
])('beside %s it writes only the workflow, and names another that deploys', (config, text, page, inputs) => {
  const repo = makeRepo({ [config]: text, [page]: '# A', [WORKFLOW]: 'run: mkdocs gh-deploy' })
  const { stdout } = repo.run(['init'])
  expect(stdout.match(/Wrote.*/g)).toEqual(['Wrote .github/workflows/docs-action.yml'])
  expect(stdout).toContain(`Remove the deployment from ${WORKFLOW}`)
  expect(parse(repo.read('.github/workflows/docs-action.yml')).jobs.docs.with).toEqual(inputs)
})

test("the workflow lies at the repository's root and names the docs folder and the default branch", () => {
  const repo = makeRepo({ 'packages/a/package.json': '{}' })
  repo.commit()
  repo.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/1.0')
  expect(openRepo(join(repo.root, 'packages/a')).run(['init', 'my: docs']).status).toBe(0)
  const workflow = parse(repo.read(WORKFLOW))
  expect(workflow.on.push.branches).toEqual(['1.0'])
  expect(workflow.jobs.docs.with).toEqual({ source_dir: 'packages/a/my: docs' })
})

test('the branch that adds the docs is not taken for the default', () => {
  const repo = makeRepo()
  repo.commit()
  repo.git('branch', '-m', 'master')
  repo.git('switch', '-c', 'add-docs')
  repo.run(['init'])
  expect(parse(repo.read(WORKFLOW)).on.push.branches).toEqual(['master'])
})

test('writes no workflow beside one that uses docs-action', () => {
  const repo = makeRepo({ '.github/workflows/ci.yaml': 'jobs:\n  a:\n    steps:\n      - uses: org/docs-action@v1\n' })
  expect(repo.run(['init']).stdout).toContain('Kept  .github/workflows/ci.yaml')
  expect(repo.exists(WORKFLOW)).toBe(false)
})

test.each(['file', 'file/docs'])('"%s" cannot be a folder', (dir) => {
  const { status, stderr } = makeRepo({ file: '' }).run(['init', dir])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^docs-action: error: .*"file.*\n$/)
})

test('an existing site ignores _site/, and a local install is run with npx', () => {
  const files = {
    'mkdocs.yml': '',
    'docs/index.md': '# A',
    '.gitignore': 'site/\n',
    'node_modules/.bin/docs-action': '',
  }
  const repo = makeRepo(files)
  expect(repo.run(['init']).stdout).toContain('Run "npx docs-action dev"')
  expect(repo.read('.gitignore')).toBe('site/\n_site/\n')
})
