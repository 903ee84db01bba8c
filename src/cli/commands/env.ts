import { EnvReader } from '../../pipeline/variables/read-env.js'
import { rewriteEnvScripts } from '../../pipeline/variables/rewrite-env.js'
import { readDeclarations } from '../../env/declarations.js'
import { exampleFile, typeDeclarations, valueTable } from '../../env/listings.js'
import { printable } from '../../problems/problem.js'
import { EXIT, type ExitStatus, type Invocation } from '../command.js'
import { printProblems } from '../report.js'
import { siteOptions } from '../site-options.js'
import { UsageError } from '../usage-error.js'

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const { args, values, switches } = invocation
  const tasks = ['types', 'example', 'write'].filter((flag) => switches.has(flag) || values.has(flag))
  if (tasks.length > 1) throw new UsageError(`--${tasks.join(' and --')} cannot be combined`, { fix: 'Choose one.' })

  const reader = new EnvReader(await siteOptions(invocation, args[0]))
  const output = await reader.problems.attemptAsync(async () => {
    if (tasks[0] === 'write') return write(reader, values.get('write') ?? '')
    if (tasks[0] !== undefined) return describe(reader, values.get('site'), tasks[0] === 'types')
    const variables = await reader.variables()
    return variables && valueTable(variables.all, reader.environment.secrets)
  })
  if (output) console.log(output)
  printProblems(reader.listProblems())
  return reader.problems.hasErrors ? EXIT.failed : EXIT.ok
}

async function write(reader: EnvReader, folder: string): Promise<string> {
  const paths = await rewriteEnvScripts(reader, folder)
  if (paths.length === 0 && !reader.problems.hasErrors) return 'There are no client variables to write.'
  return paths.map((path) => `Wrote ${printable(path)}`).join('\n')
}

/** These need no values: they are for someone who has set none yet. */
function describe(reader: EnvReader, site: string | undefined, asTypes: boolean): string | undefined {
  const declared = [...readDeclarations(reader.configFile(site), reader.problems)]
  const valid = declared.flatMap(([name, field]) => (field ? { name, field } : []))
  if (reader.problems.hasErrors) return undefined
  return asTypes ? typeDeclarations(valid) : exampleFile(valid)
}
