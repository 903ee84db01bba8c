import type { BuildOptions, BuildResult, LoadedEnv, LoadEnvOptions } from './pipeline/options.js'
import { formatProblem, type Note, type Problem } from './problems/problem.js'

export type { BuildOptions, BuildResult, LoadedEnv, LoadEnvOptions, Note, Problem }
export type { EnvField, EnvRule, EnvValidation, EnvValue } from './env/field.js'
export { getEnvFieldType, validateEnvVariable } from './env/field.js'

/** Why `build` or `loadEnv` failed. The output folder is as it was. */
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
  const { buildSite, outputFolder } = await import('./pipeline/build.js')
  const { site, problems, notes = [] } = await buildSite(await withSourceDir(options))
  if (!site) throw new BuildError(problems)
  return { outputDir: outputFolder(options), basePath: site.basePath, pageCount: site.pageCount, problems, notes }
}

/** Reads and checks the variables as a build would. Rejects with a `BuildError` that lists every invalid one. */
export async function loadEnv(options: LoadEnvOptions = {}): Promise<LoadedEnv> {
  const { tryLoadEnv } = await import('./pipeline/variables/load-env.js')
  const { env, problems } = await tryLoadEnv(await withSourceDir(options))
  if (!env) throw new BuildError(problems)
  return env
}

async function withSourceDir<Options extends LoadEnvOptions>(options: Options): Promise<Options> {
  const { findSourceDir } = await import('./importers/source-dir.js')
  return { ...options, sourceDir: options.sourceDir ?? (await findSourceDir(options.cwd)) }
}
