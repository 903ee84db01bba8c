import { buildSite } from '../../pipeline/build.js'
import type { ExitStatus, Invocation } from '../command.js'
import { runBuild } from '../run-build.js'
import { siteOptions } from '../site-options.js'

export function run(invocation: Invocation): Promise<ExitStatus> {
  const [sourceDir, outputDir = '_site'] = invocation.args
  return runBuild(
    invocation,
    async (onProgress) => buildSite({ ...(await siteOptions(invocation, sourceDir)), outputDir, onProgress }),
    (pages) => `Built ${pages} into ${outputDir}`,
  )
}
