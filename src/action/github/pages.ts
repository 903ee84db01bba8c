import type { Problem } from '../../problems/problem.js'
import type { Run } from '../run.js'
import type { Step } from '../step.js'
import { ApiError } from './client.js'

export interface PagesSettings {
  /** Without a trailing slash. None if Pages is off or its settings could not be read. */
  url?: string
  customDomain?: string
  /** Only those who are signed in can read the site. */
  isPrivate?: boolean
  /** The setting that keeps this workflow from publishing. */
  fault?: Problem
  /** Why the settings could not be read. */
  failure?: ApiError
}

export async function readPagesSettings({ inputs: { branch }, run, github }: Step): Promise<PagesSettings> {
  const wanted = branch ? `"Deploy from a branch", with "${branch}" and "/ (root)"` : '"GitHub Actions"'
  const fault = (message: string): Problem => ({
    severity: 'error',
    message: `GitHub Pages is ${message}`,
    fix: `In Settings > Pages, set "Source" to ${wanted}: ${run.repositoryUrl}/settings/pages`,
  })
  try {
    const task = { what: 'read the Pages settings', needs: 'pages: read' }
    const { data } = await github.call(task, ({ rest }) => rest.repos.getPages(github.repo))
    const usesBranch = data.build_type === 'legacy'
    const isRight = branch ? usesBranch && data.source?.branch === branch && data.source.path === '/' : !usesBranch
    return {
      url: data.html_url?.replace(/\/$/, ''),
      customDomain: data.cname ?? undefined,
      isPrivate: data.public === false,
      fault: isRight ? undefined : fault(branch ? `not set to deploy from ${branch}` : 'set to deploy from a branch'),
    }
  } catch (error) {
    if (!(error instanceof ApiError)) throw error
    return error.status === 404 ? { fault: fault('switched off') } : { failure: error }
  }
}

/** Where Pages serves a repository that has no custom domain. */
export function defaultPagesUrl({ owner, repo }: Run): string {
  const host = `${owner.toLowerCase()}.github.io`
  return repo.toLowerCase() === host ? `https://${host}` : `https://${host}/${repo}`
}
