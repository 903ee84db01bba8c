import { compileSite } from '../../pipeline/build.js'
import type { ExitStatus, Invocation } from '../command.js'
import { runBuild } from '../run-build.js'
import { siteOptions } from '../site-options.js'

export function run(invocation: Invocation): Promise<ExitStatus> {
  return runBuild(
    invocation,
    async (onProgress) => {
      const check = invocation.switches.has('fix') ? (await import('../fix-files.js')).fixAndCheck : compileSite
      return check({ ...(await siteOptions(invocation, invocation.args[0])), onProgress, checksTranslations: true })
    },
    (pages) => `Checked ${pages}`,
  )
}
