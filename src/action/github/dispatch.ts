import { fileName } from '../../files/paths.js'
import { UserError } from '../../problems/problems.js'
import { log } from '../log.js'
import { ApiError, type GitHub } from './client.js'

/** Starts the caller's workflow on the default branch, the only one that may deploy. It carries no state. */
export async function dispatchPublish(github: GitHub): Promise<void> {
  const { workflowFile, defaultBranch } = github.run
  try {
    await github.call({ what: 'start a publish', needs: 'actions: write' }, ({ rest }) =>
      rest.actions.createWorkflowDispatch({ ...github.repo, workflow_id: fileName(workflowFile), ref: defaultBranch }),
    )
    log(`Started a publish on ${defaultBranch}.`)
  } catch (error) {
    if (!(error instanceof ApiError) || ![404, 422].includes(error.status)) throw error
    throw new UserError(error.message, {
      fix: `${workflowFile} must be on ${defaultBranch}, with "workflow_dispatch:" under "on:" and no required inputs.`,
    })
  }
}
