import type { GitHub } from './client.js'
import { type Pull, toPull } from './pull.js'

const LIST = { what: 'list the pull requests', needs: 'pull-requests: read' }

export function getPull(github: GitHub, number: number): Promise<Pull> {
  return github.call({ ...LIST, what: `read pull request ${number}` }, async ({ rest }) =>
    toPull((await rest.pulls.get({ ...github.repo, pull_number: number })).data, github.repo),
  )
}

export async function listOpenPulls(github: GitHub): Promise<Pull[]> {
  const pulls = await github.call(LIST, ({ paginate, rest }) =>
    paginate(rest.pulls.list, { ...github.repo, state: 'open', per_page: 100 }),
  )
  return pulls.map((pull) => toPull(pull, github.repo))
}

/** Whether the pull request was closed or pushed to since `pull` was read. In doubt, it was not. */
export function isOutdated(github: GitHub, pull: Pull): Promise<boolean> {
  return getPull(github, pull.number).then(
    (now) => (now.commit !== '' && now.commit !== pull.commit) || (pull.isOpen && !now.isOpen),
    () => false,
  )
}
