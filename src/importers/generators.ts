import type { Generator } from './importer.js'

const scripts = (...stems: string[]): string[] =>
  stems.flatMap((stem) => ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts'].map((extension) => `${stem}.${extension}`))

const loadMkdocs: Generator['load'] = async () => (await import('./mkdocs/import-mkdocs.js')).importMkdocs

/** Where several configs describe one folder, the first of these wins. */
export const GENERATORS: Generator[] = [
  {
    name: 'Zensical',
    paths: ['zensical.toml'],
    load: loadMkdocs,
  },
  {
    name: 'ProperDocs',
    paths: ['properdocs.yml', 'properdocs.yaml'],
    load: loadMkdocs,
  },
  {
    name: 'MkDocs',
    paths: ['mkdocs.yml', 'mkdocs.yaml'],
    load: loadMkdocs,
  },
  { name: 'mdBook', paths: ['book.toml'], load: async () => (await import('./mdbook/import-mdbook.js')).importMdbook },
  {
    name: 'Docusaurus',
    paths: scripts('docusaurus.config', 'website/docusaurus.config'),
    load: async () => (await import('./docusaurus/docusaurus.js')).importDocusaurus,
  },
  {
    name: 'VitePress',
    paths: scripts('.vitepress/config', '.vitepress/config/index'),
    load: async () => (await import('./vitepress/vitepress.js')).importVitePress,
  },
  {
    name: 'Starlight',
    paths: scripts('astro.config'),
    holds: /@astrojs\/starlight/,
    load: async () => (await import('./starlight/starlight.js')).importStarlight,
  },
  {
    name: 'GitBook',
    paths: ['.gitbook.yaml', '.gitbook.yml'],
    load: async () => (await import('./gitbook/gitbook.js')).importGitBook,
  },
  {
    name: 'GitBook',
    paths: ['SUMMARY.md'],
    isInDocs: true,
    holds: /^# Table of contents\n/,
    load: async () => (await import('./gitbook/gitbook.js')).importGitBook,
  },
  {
    name: 'GitBook',
    paths: ['book.json'],
    load: async () => (await import('./gitbook/gitbook.js')).importLegacyGitBook,
  },
  {
    name: 'Docsify',
    paths: ['index.html'],
    holds: /docsify/,
    load: async () => (await import('./docsify/docsify.js')).importDocsify,
  },
  // A site that left Jekyll often keeps its config, so it comes late.
  {
    name: 'Jekyll',
    paths: ['_config.yml', '_config.yaml', '_config.toml'],
    load: async () => (await import('./jekyll/jekyll.js')).importJekyll,
  },
  {
    name: 'GitHub wiki',
    paths: ['_Sidebar.md', '_Footer.md', 'Home.md'],
    isInDocs: true,
    load: async () => (await import('./wiki/wiki.js')).importWiki,
  },
]

/** How workflows commonly publish to GitHub Pages. */
export const DEPLOYS_TO_PAGES =
  /actions\/deploy-pages|actions-gh-pages|github-pages-deploy-action|ghaction-github-pages|gh-deploy|mike deploy|docusaurus deploy|ghp-import|\bgh-pages\b/
