import { expect, test } from 'vitest'
import { compileDocs, HOME } from '../support/compile.js'

test.each(['mkdocs.public.yml', 'mkdocs-en.yaml', 'mkdocs_en.yml'])(
  '%s gets a note, whose fix imports it',
  async (name) => {
    const files = { ...HOME, [name]: 'site_name: Kettle' }
    const line = `import = "../${name}"`
    expect((await compileDocs(files)).notes).toEqual([expect.stringContaining(`put ${line} in docs/config.toml`)])
    const fixed = await compileDocs({ ...files, 'docs/config.toml': line })
    expect([fixed.site.name, fixed.notes]).toEqual(['Kettle', []])
    expect((await compileDocs({ ...files, 'mkdocs.yml': 'site_name: A' })).notes).toEqual([])
  },
)

test('a Sphinx site is told that its pages are left out', async () => {
  const { notes } = await compileDocs({ ...HOME, 'docs/conf.py': '', 'docs/guide.rst': '' })
  expect(notes).toEqual([expect.stringMatching(/^docs\/conf.py:1: note: .*\.rst pages are not published/)])
})
