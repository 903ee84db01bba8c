import { ApiError, type GitHub } from './client.js'

/** How Pages is getting on with a commit of the branch that it serves. Undefined if it has not started on it. */
export async function buildStatus(github: GitHub, commit: string): Promise<string | undefined> {
  try {
    const { data } = await github.call({ what: 'read the latest Pages build', needs: 'pages: read' }, ({ rest }) =>
      rest.repos.getLatestPagesBuild(github.repo),
    )
    return data.commit === commit ? data.status : undefined
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return undefined
    throw error
  }
}

export async function requestBuild(github: GitHub): Promise<void> {
  await github.call({ what: 'start a Pages build', needs: 'pages: write' }, ({ rest }) =>
    rest.repos.requestPagesBuild(github.repo),
  )
}
