// GitHub Pages: the deployment of an artifact, and the live site.
import { buffer } from 'node:stream/consumers'
import { extname } from 'node:path'
import { Parser } from 'tar'
import { fromBufferPromise } from 'yauzl'
import { artifactsOf } from './results.js'
import { allows } from './state.js'

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
}

/** The files of an artifact, by path. It throws on whatever Pages would refuse, and shares no code with the action. */
export async function unpack({ zip: bytes }) {
  const zip = await fromBufferPromise(bytes)
  const files = new Map()
  const parser = new Parser({
    strict: true,
    onReadEntry(entry) {
      const { path, type, mode } = entry
      const isPlain = (type === 'File' && mode === 0o644) || (type === 'Directory' && mode === 0o755)
      if (!isPlain || !path.startsWith('./') || path.split('/').includes('..')) throw new Error(`Pages refuses ${path}`)
      if (type === 'File') files.set(path.slice(2), Buffer.alloc(0))
      entry.on('data', (content) => files.set(path.slice(2), content))
    },
  })
  for await (const entry of zip.eachEntry()) {
    if (entry.fileName !== 'artifact.tar') throw new Error(`Pages does not expect ${entry.fileName}`)
    parser.end(await buffer(await zip.openReadStreamPromise(entry)))
  }
  return files
}

/** Plays actions/deploy-pages, and returns its outputs. */
export async function deploy(github, { run, permissions }, { artifact_name = 'github-pages' }) {
  const { pages } = github
  const artifacts = artifactsOf(github, run, artifact_name)
  if (!allows(permissions, 'pages: write') || !allows(permissions, 'id-token: write')) throw new Error('Not permitted')
  if (artifacts.length !== 1) throw new Error(`${artifacts.length} artifacts are named ${artifact_name}`)
  const files = await unpack(artifacts[0])
  const fate = fateOf(pages, files)
  if (!pages.buildType || fate === 'failing') throw new Error('The deployment failed')

  // As reported, not documented: a commit that is deployed again is served only if the run was dispatched.
  const isIgnored = pages.commit === run.sha && run.event !== 'workflow_dispatch'
  if (fate === 'served' && !isIgnored) Object.assign(pages, { files, commit: run.sha })
  return { page_url: github.siteUrl() }
}

/** Plays Pages' own build of the branch that it serves. Without `.nojekyll`, Jekyll drops names that start with `_`. */
export function buildBranch({ pages, origin }) {
  const commit = origin.resolve(pages.branch)
  const all = origin.filesAt(commit)
  const files = new Map([...all].filter(([path]) => all.has('.nojekyll') || !/(^|\/)[._]/.test(path)))
  const fate = fateOf(pages, files)
  pages.builds.push({ commit, status: fate === 'failing' ? 'errored' : 'built' })
  if (fate === 'served') Object.assign(pages, { files, commit, hasCustomDomain: all.has('CNAME') })
}

function fateOf({ deployments, tried }, files) {
  tried.push(files)
  return typeof deployments === 'function' ? deployments(files) : deployments
}

export function sitePath({ pages, repository }) {
  return pages.hasCustomDomain || repository.name.endsWith('.github.io') ? '/' : `/${repository.name}/`
}

export function answerSite(github, { url }) {
  const { files, isPublic } = github.pages
  if (!isPublic) return { status: 401 }
  const root = sitePath(github)
  if (!url.pathname.startsWith(root)) return { status: 404 }

  const path = decodeURIComponent(url.pathname.slice(root.length))
  const file = path === '' || path.endsWith('/') ? `${path}index.html` : path
  if (files.has(file))
    return { headers: { 'content-type': TYPES[extname(file)] ?? 'text/plain' }, body: files.get(file) }
  if (files.has(`${path}/index.html`)) return { status: 301, headers: { location: `${url.pathname}/` } }
  return { status: 404, headers: { 'content-type': TYPES['.html'] }, body: files.get('404.html') }
}
