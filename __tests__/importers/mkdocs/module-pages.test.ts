import { expect, test } from 'vitest'
import { compileMkdocs, navOf } from './site.js'

const PACKAGE = {
  '../src/tea_pot/__init__.py': '"""Pots."""',
  '../src/tea_pot/__main__.py': '',
  '../src/tea_pot/_glaze.py': '"""Shine."""',
  '../src/tea_pot/lid.py': 'def lift():\n    """Up."""',
  '../src/tea_pot/index.py': '"""A list."""',
}
const GEN_FILES = 'plugins: [mkdocstrings, gen-files: {scripts: [make.py]}]'
const WALK = 'for file in Path("src").rglob("*.py"):\n  open(Path("code", doc_path)).write(f"::: {file}")\n'

test.each([
  ['plugins: [mkdocstrings, api-autonav: {modules: [src/tea_pot]}]', '', 'reference', ['', 'index/', 'lid/']],
  [
    'plugins: [mkdocstrings, api-autonav: {modules: [src/tea_pot], api_root_uri: py, exclude: [tea_pot.index]}]',
    '',
    'py',
    ['', 'lid/'],
  ],
  [GEN_FILES, WALK, 'code', ['', '_glaze/', 'index/', 'lid/']],
  [GEN_FILES, `${WALK}  if file.name.startswith("_"): continue`, 'code', ['', 'index/', 'lid/']],
  [GEN_FILES, 'import helper\nhelper.write("src", "reference")', 'reference', ['', 'index/', 'lid/']],
])('each module gets a page, which references reach: %s %s', async (yaml, script, folder, paths) => {
  const files = { ...PACKAGE, '../make.py': script, 'index.md': '[lift][tea_pot.lid.lift]' }
  const { urls, problems, read } = await compileMkdocs(yaml, files)
  expect(problems).toEqual([])
  expect(urls.filter((url) => url.includes('tea_pot')).sort()).toEqual(
    paths.map((path) => `/${folder}/tea_pot/${path}`),
  )
  expect(read('/')).toContain(`/${folder}/tea_pot/lid/#tea_pot.lid.lift`)
})

test.each([
  ['a script that writes something else', 'open("reference/SUMMARY.md").write(help_of("src"))', {}],
  ['pages that an earlier step made', WALK, { 'code/all.md': '::: tea_pot' }],
])('no page is added for %s', async (_, script, pages) => {
  const { urls } = await compileMkdocs(GEN_FILES, { ...PACKAGE, ...pages, '../make.py': script })
  expect(urls.filter((url) => url.includes('tea_pot'))).toEqual([])
})

test.each(['[index.md]', '[index.md, API Reference]', '[index.md, API Reference: reference/]'])(
  "api-autonav's section is in the navigation once, with the modules' names: %s",
  async (nav) => {
    const yaml = `nav: ${nav}\nplugins: [mkdocstrings, api-autonav: {modules: [src/tea_pot]}]`
    expect(await navOf(yaml, 'index', PACKAGE)).toMatch(/^\w+;API Reference\(tea_pot\(lid;index;\);\);$/)
  },
)

test("a docstring's relative links start from its module's page", async () => {
  const files = { ...PACKAGE, '../make.py': WALK, '../src/tea_pot/lid.py': '"""[a](../../use.md) [b](index.md)"""' }
  const { problems, addresses } = await compileMkdocs(GEN_FILES, { ...files, 'use.md': '# Use' })
  expect(problems).toEqual([])
  expect(addresses('/code/tea_pot/lid/')).toEqual(expect.arrayContaining(['/use/', '/code/tea_pot/']))
})

test.each([
  [WALK, /"make.py" of "gen-files" is not run\. In its place, each module of "src" gets a page in "code\/"/],
  ['open("credits.md").write("Thanks")', /"make.py" of "gen-files" is not run\. Generate its pages in a step/],
])('a note says what became of a script: %s', async (script, expected) => {
  const { notes } = await compileMkdocs(GEN_FILES, { ...PACKAGE, '../make.py': script })
  expect(notes).toEqual([expect.stringMatching(expected)])
})
