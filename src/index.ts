import type { BuildOptions, BuildResult } from './build/options.js'
import { formatProblem, type Problem } from './problems/problem.js'

export type { BuildOptions, BuildResult, Problem }

/** Why `build` failed. The output folder is as it was. */
export class BuildError extends Error {
  override readonly name = 'BuildError'
  readonly problems: Problem[]

  constructor(problems: Problem[]) {
    super(problems.map(formatProblem).join('\n'))
    this.problems = problems
  }
}

/** Builds a folder of Markdown into a site. Rejects with a `BuildError` if the docs have errors. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  const { buildSite, outputFolder } = await import('./build/build.js')
  const { site, problems } = await buildSite(options)
  if (!site) throw new BuildError(problems)
  return { outputDir: outputFolder(options), basePath: site.basePath, pageCount: site.pageCount, problems }
}
