import { compileSite } from '../../src/pipeline/build.js'
import { formatProblem } from '../../src/problems/problem.js'
import { BARE_LAYOUT, makeRepo } from './repo.js'

export const HOME = { 'docs/index.md': '# Home\n' }

/** Builds some files in this process, under a bare layout unless they bring or delete it. */
export function compileDocs(files, options = {}) {
  return compileRepo(makeRepo({ ...BARE_LAYOUT, ...files }), options)
}

export async function compileRepo(repo, options = {}) {
  const { site, problems, notes = [] } = await compileSite({ cwd: repo.root, ...options })
  const read = (path) => {
    const bytes = site?.files.read(path.replace(/^\//, '').replace(/(^|\/)$/, '$1index.html'))
    return bytes && Buffer.from(bytes).toString()
  }
  return {
    site,
    problems: problems.map(formatProblem),
    notes: notes.map(formatProblem),
    /** A file of the site, by its path or URL. */
    read,
    urls: site?.pages.filter(({ file }) => file).map(({ url }) => url),
    titleOf: (url) => site.pages.find((page) => page.url === url)?.title,
    /** The URLs in a page, in order. */
    addresses: (url) => [...read(url).matchAll(/ (?:href|src)="([^"]*)"/g)].map(([, address]) => address),
  }
}

export { page } from './page.js'
