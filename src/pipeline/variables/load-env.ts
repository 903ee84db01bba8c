import type { Problem } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import type { Variable } from '../../env/variables.js'
import type { LoadedEnv, LoadEnvOptions } from '../options.js'
import { EnvReader } from './read-env.js'

/** The library's `loadEnv`. There is no `env` if there are errors. */
export async function tryLoadEnv(options: LoadEnvOptions): Promise<{ env?: LoadedEnv; problems: Problem[] }> {
  let reader: EnvReader
  try {
    reader = new EnvReader(options)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return { problems: [error.problem] }
  }
  const variables = await reader.problems.attemptAsync(() => reader.variables())
  const problems = reader.listProblems()
  if (!variables || reader.problems.hasErrors) return { problems }

  const valuesOf = (some: Variable[]): LoadedEnv['values'] =>
    Object.fromEntries(some.map(({ name, value }) => [name, value]))
  const getSecret = (name: string): string | undefined =>
    reader.environment.sources.find(name).text ||
    variables.all.find((variable) => variable.name === name)?.field.default?.toString()
  const values = valuesOf(variables.all.filter(({ field }) => field.access !== 'secret'))
  return { env: { values, client: valuesOf(variables.client), getSecret, problems }, problems }
}
