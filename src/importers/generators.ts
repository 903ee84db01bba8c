import type { Generator } from './importer.js'

/** Where several configs describe one folder, the first of these wins. */
export const GENERATORS: Generator[] = []

/** How workflows commonly publish to GitHub Pages. */
export const DEPLOYS_TO_PAGES =
  /actions\/deploy-pages|actions-gh-pages|github-pages-deploy-action|ghaction-github-pages|gh-deploy|mike deploy|docusaurus deploy|ghp-import|\bgh-pages\b/
