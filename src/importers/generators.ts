import type { Generator } from './importer.js'

/** Where several configs describe one folder, the first of these wins. */
export const GENERATORS: Generator[] = [
  {
    name: 'Zensical',
    paths: ['zensical.toml'],
    load: async () => (await import('./mkdocs/import-mkdocs.js')).importMkdocs,
  },
  {
    name: 'MkDocs',
    paths: ['mkdocs.yml', 'mkdocs.yaml'],
    load: async () => (await import('./mkdocs/import-mkdocs.js')).importMkdocs,
  },
  { name: 'mdBook', paths: ['book.toml'], load: async () => (await import('./mdbook/import-mdbook.js')).importMdbook },
]

/** How workflows commonly publish to GitHub Pages. */
export const DEPLOYS_TO_PAGES =
  /actions\/deploy-pages|actions-gh-pages|github-pages-deploy-action|ghaction-github-pages|gh-deploy|mike deploy|docusaurus deploy|ghp-import|\bgh-pages\b/
