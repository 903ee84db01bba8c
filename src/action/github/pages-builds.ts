import type { GitHub } from './client.js'

/** The status of the Pages build of a commit. Undefined if that build has not started. */
export async function buildStatus(github: GitHub, commit: string): Promise<string | undefined> {
  const task = { what: 'read the latest Pages build', needs: 'pages: read' }
  const build = await github.callUnlessMissing(task, ({ rest }) => rest.repos.getLatestPagesBuild(github.repo))
  return build?.data.commit === commit ? build.data.status : undefined
}

export async function requestBuild(github: GitHub): Promise<void> {
  await github.call({ what: 'start a Pages build', needs: 'pages: write' }, ({ rest }) =>
    rest.repos.requestPagesBuild(github.repo),
  )
}
