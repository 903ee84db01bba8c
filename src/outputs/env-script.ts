import { ENV_SCRIPT, envScript, type Scope } from '../env/script.js'
import type { SiteView } from '../layout/view.js'
import type { SiteFiles } from './site-files.js'

export function addEnvScript(files: SiteFiles, { variables, problems }: SiteView, scope: Scope): void {
  if (variables.client.length === 0 || files.offer(ENV_SCRIPT, envScript(variables, scope))) return
  const message = `the site has a file of its own at /${ENV_SCRIPT}, where the client variables belong`
  problems.error({}, message, 'Rename it.')
}
