import { setSecret } from '@actions/core'
import type { CompileOptions } from '../pipeline/site.js'
import { fetchVersions } from './fetch-versions.js'
import type { Step } from './step.js'

/** The build's options. `findUrl` is called once, and only if neither the inputs nor the config give the site's URL. */
export function siteOptions(step: Step, findUrl: () => Promise<string> | string): CompileOptions {
  const { inputs, run } = step
  let url: Promise<string> | string | undefined
  const siteUrl = async (): Promise<string> => (url ??= findUrl())
  return {
    ...inputs.build,
    cwd: run.workspace,
    mode: inputs.build.mode ?? (run.pull?.isOpen || run.queueBase ? 'preview' : undefined),
    secrets: { ...inputs.build.secrets, github_token: inputs.token },
    lacksSecrets: run.pull?.isFromOutside,
    onSecret: setSecret,
    oneSite: true, // Pages has one domain per repository
    fetchVersions: (root, wanted) => fetchVersions(step, root, wanted),
    fallbacks: { siteName: run.repo, defaultBranch: run.defaultBranch, siteUrl },
  }
}
