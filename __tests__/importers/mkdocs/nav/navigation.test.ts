import { expect, test } from 'vitest'
import { navOf } from '../site.js'

const PAGES = 'z my_page g/index g/b g/a10 g/a9 h/only'

test.each([
  ['', 'Home;My page;Z;G(G;A10;A9;B;);H(Only;);'],
  ['not_in_nav: g/a*\ntheme: { features: [navigation.indexes] }', 'Home;My page;Z;G(B;);H(Only;);'],
  ['nav: [index.md, { Group: [{ Label: g/b.md }, z.md] }, { Out: "https://x.test" }]', 'Home;Group(Label;Z;);Out;'],
  ['nav: [index.md, { "": [g/index.md, z.md] }]', 'Home;G(Z;);'],
  ['nav: [index.md, { Group: [g/index.md, z.md] }]\nplugins: [section-index]', 'Home;Group(Z;);'],
  [
    'nav: [index.md, ..., { Last: ["... | flat | g/a*"] }]\nplugins: [awesome-pages]',
    'Home;My page;Z;G(G;B;);H(Only;);Last(A10;A9;);',
  ],
  ['nav:\n  - index.md\n  - gone.md', 'Home;\nmkdocs.yml:3: warning: link to "gone.md" has no target'],
])('%j', async (yaml, nav) => expect(await navOf(yaml, PAGES)).toBe(nav))

test.each([
  [
    { '.pages': 'nav: [index.md, { Renamed: h }, ..., z.md]', 'g/.pages': 'hide: true' },
    'Home;Renamed(Only;);My page;Z;',
  ],
  [
    { '.pages': 'arrange: [h]\ncollapse_single_pages: true', 'g/.pages': 'title: T\norder: desc\nsort_type: natural' },
    'Only;Home;My page;Z;T(G;B;A10;A9;);',
  ],
  [{ '.pages': 'nav: [index.md, .]' }, 'Home;Home;'],
])('awesome-pages: %j', async (files, nav) => expect(await navOf('plugins: [awesome-pages]', PAGES, files)).toBe(nav))

test.each([
  ['nav: [index.md, "*/", { Rest: "*.md" }]', 'Home;G(G;A9;A10;B;);H(Only;);Rest(My page;Z;);'],
  ['nav: [index.md, "g/*"]\nignore: b.md', 'Home;G;A9;A10;'],
  ['nav: [z.md]\nappend_unmatched: true\nignore: [g/]\nflatten_single_child_sections: true', 'Z;Home;My page;Only;'],
])('awesome-nav: %j', async (file, nav) => {
  expect(await navOf('plugins: [awesome-nav]', PAGES, { '.nav.yml': file })).toBe(nav)
})

test('literate-nav', async () => {
  const files = {
    'SUMMARY.md': '# Nav\n\n* [Start](index.md)\n* [Guide](g/)\n* Rest\n    * *.md',
    'g/SUMMARY.md': '- [Bee](b.md)\n- a*.md',
  }
  expect(await navOf('plugins: [literate-nav]', PAGES, files)).toBe('Start;Guide(Bee;A10;A9;);Rest(My page;Z;);')
})
