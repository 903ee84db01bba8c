import { fileName } from '../../files/paths.js'
import type { GitHub, Octokit } from './client.js'

export type WorkflowRun = Awaited<ReturnType<Octokit['rest']['actions']['getWorkflowRun']>>['data']

/** Undefined if the run is gone, or is of another workflow file. */
export async function getOwnRun(github: GitHub, id: number): Promise<WorkflowRun | undefined> {
  const run = await github.callUnlessMissing({ what: `read run ${id}`, needs: 'actions: read' }, ({ rest }) =>
    rest.actions.getWorkflowRun({ ...github.repo, run_id: id }),
  )
  return run && isOwn(github, run.data) ? run.data : undefined
}

/** The latest hundred of this workflow file. None if GitHub does not say. */
export async function listOwnRuns(github: GitHub, filter: { event?: string; branch?: string }): Promise<WorkflowRun[]> {
  const query = { ...github.repo, ...filter, workflow_id: fileName(github.run.workflowFile), per_page: 100 }
  const listing = await github
    .call({ what: "list the workflow's runs" }, ({ rest }) => rest.actions.listWorkflowRuns(query))
    .catch(() => undefined)
  return listing?.data.workflow_runs.filter((run) => isOwn(github, run)) ?? []
}

export function isPublish({ event }: WorkflowRun): boolean {
  return event === 'push' || event === 'workflow_dispatch'
}

/** Whether an earlier publish was still running when this run was created. In doubt, one was. */
export async function mayBeStartedByPublish(github: GitHub): Promise<boolean> {
  const runs = await listOwnRuns(github, { branch: github.run.defaultBranch })
  const self = runs.find(({ id }) => id === github.run.id)
  if (!self) return true
  const earlier = runs.filter((run) => run.id < self.id && isPublish(run))
  return earlier.some(({ status, updated_at }) => status !== 'completed' || updated_at >= self.created_at)
}

function isOwn({ run }: GitHub, { path }: WorkflowRun): boolean {
  // The path may end in "@<ref>".
  return path.replace(/(?<=\.ya?ml)@(?!.*\.ya?ml$).*/, '') === run.workflowFile
}
