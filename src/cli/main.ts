import { UserError } from '../problems/problems.js'
import { findCommand, parseArguments } from './arguments.js'
import { EXIT, type ExitStatus } from './command.js'
import { COMMANDS } from './commands.js'
import { commandHelp, generalHelp } from './help.js'
import { printProblems } from './report.js'
import { explainSystemError } from './system-error.js'
import { UsageError } from './usage-error.js'

const HELP = ['--help', '-h']
const VERSION = ['--version', '-v', '-V']

export async function main(): Promise<void> {
  // A reader that goes away, as `head` does, must neither crash the build nor leave half a site.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  try {
    process.exitCode = await dispatch(process.argv.slice(2))
  } catch (error) {
    const fault = error instanceof UserError ? error : explainSystemError(error)
    if (!fault) throw error
    printProblems([fault.problem])
    process.exitCode = fault instanceof UsageError ? EXIT.usage : EXIT.failed
  }
}

async function dispatch([name, ...words]: string[]): Promise<ExitStatus> {
  if (name === undefined) {
    console.error(generalHelp(COMMANDS))
    return EXIT.usage
  }
  if (name === 'help' || HELP.includes(name)) return showHelp(words.find((word) => !HELP.includes(word)))
  if (words.some((word) => HELP.includes(word))) return showHelp(name)
  const command = findCommand(COMMANDS, VERSION.includes(name) ? 'version' : name)
  const invocation = parseArguments(command, words)
  const { run } = await command.load()
  return run(invocation)
}

function showHelp(name: string | undefined): ExitStatus {
  console.log(name === undefined ? generalHelp(COMMANDS) : commandHelp(findCommand(COMMANDS, name)))
  return EXIT.ok
}
