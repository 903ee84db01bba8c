import type { Problem } from '../../problems/problem.js'
import { problemOf, warn } from '../log.js'
import type { Run } from '../run.js'
import { ApiError, type GitHub } from './client.js'

export interface PagesSettings {
  /** Without a trailing slash. None if Pages is off or its settings could not be read. */
  url?: string
  /** Only those who are signed in can read the site. */
  isPrivate?: boolean
  /** Why a workflow cannot deploy. */
  fault?: Problem
}

export async function readPagesSettings(github: GitHub): Promise<PagesSettings> {
  const fault = (message: string): Problem => ({
    severity: 'error',
    message,
    fix: `In Settings > Pages, set "Source" to "GitHub Actions": ${github.run.repositoryUrl}/settings/pages`,
  })
  try {
    const task = { what: 'read the Pages settings', needs: 'pages: read' }
    const { data } = await github.call(task, ({ rest }) => rest.repos.getPages(github.repo))
    return {
      url: data.html_url?.replace(/\/$/, ''),
      isPrivate: data.public === false,
      fault: data.build_type === 'legacy' ? fault('GitHub Pages is set to deploy from a branch') : undefined,
    }
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return { fault: fault('GitHub Pages is switched off') }
    warn(problemOf(error))
    return {}
  }
}

/** Where Pages serves a repository that has no custom domain. */
export function defaultPagesUrl({ owner, repo }: Run): string {
  const host = `${owner.toLowerCase()}.github.io`
  return repo.toLowerCase() === host ? `https://${host}` : `https://${host}/${repo}`
}
