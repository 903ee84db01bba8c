import type { Command, Flag } from './command.js'

type HelpRow = [term: string, help: string]

export function generalHelp(commands: Command[]): string {
  return [
    'Turns a folder of Markdown into a site.',
    'Usage: docs-action <command> [flags]',
    table(
      'Commands',
      commands.map((command) => [synopsis(command), command.summary]),
    ),
    'Run "docs-action <command> --help" for its flags.',
  ].join('\n\n')
}

export function commandHelp(command: Command): string {
  const flags = Object.entries(command.flags).map(([name, flag]): HelpRow => [flagSynopsis(name, flag), flag.help])
  return [
    `${command.summary}.`,
    `Usage: docs-action ${synopsis(command)}${flags.length > 0 ? ' [flags]' : ''}`,
    table('Arguments', Object.entries(command.args)),
    table('Flags', flags),
  ]
    .filter(Boolean)
    .join('\n\n')
}

function synopsis({ name, args }: Command): string {
  return [name, ...Object.keys(args)].join(' ')
}

function flagSynopsis(name: string, { value, bare }: Flag): string {
  if (!value) return `--${name}`
  return bare === undefined ? `--${name} <${value}>` : `--${name} [${value}]`
}

function table(title: string, rows: HelpRow[]): string {
  if (rows.length === 0) return ''
  const width = Math.max(...rows.map(([term]) => term.length))
  return [`${title}:`, ...rows.map(([term, help]) => `  ${term.padEnd(width)}  ${help}`)].join('\n')
}
