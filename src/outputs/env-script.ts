import { ENV_SCRIPT, envScript } from '../env/script.js'
import type { SiteView } from '../layout/view.js'

export function addEnvScript({ files, config: { variables }, envScope, problems }: SiteView): void {
  if (variables.client.length === 0 || files.offer(ENV_SCRIPT, envScript(variables, envScope))) return
  const message = `the site already has a file at /${ENV_SCRIPT}, where the client variables belong`
  problems.error({}, message, 'Rename it.')
}
