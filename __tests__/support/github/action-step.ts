// Runs one step of a JavaScript action as the runner does: from its manifest, through the environment and files.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interpolate } from './expressions.js'
import { readYaml } from './read-yaml.js'
import { runtimeToken } from './results.js'
import { SERVER_URL } from './state.js'

/** `job` is what `startJob` returns. */
export async function runActionStep(github, job, folder, given = {}) {
  const manifest = readYaml(join(folder, 'action.yml'))
  const unknown = Object.keys(given).find((name) => !(name in manifest.inputs))
  if (unknown) throw new Error(`The action has no input "${unknown}".`)
  const inputs = Object.entries(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    String(given[name] ?? interpolate(input.default, { github: job.context })),
  ])

  const files = mkdtempSync(join(job.folder, 'step-'))
  const [output, summary, event] = ['output', 'summary', 'event.json'].map((name) => join(files, name))
  for (const file of [output, summary]) writeFileSync(file, '')
  writeFileSync(event, JSON.stringify(job.context.event))
  const env = {
    ...jobEnvironment(github, job),
    ...Object.fromEntries(inputs),
    GITHUB_OUTPUT: output,
    GITHUB_STEP_SUMMARY: summary,
    GITHUB_EVENT_PATH: event,
    ...job.env,
  }

  const main = join(folder, manifest.runs.main)
  const { status, output: printed } = await github.runner.execute({ main, cwd: job.workspace, env })
  const written = readFileSync(output, 'utf8').matchAll(/^(\w+)<<(.+)\n([^]*?)\n\2$/gm)
  return {
    outcome: status === 0 ? 'success' : 'failure',
    outputs: Object.fromEntries(Array.from(written, ([, name, , value]) => [name, value])),
    summary: readFileSync(summary, 'utf8'),
    ...readCommands(printed),
  }
}

function jobEnvironment(github, { run, context, folder, workspace, temp }) {
  const names = ['repository', 'event_name', 'sha', 'ref', 'ref_name', 'workflow_ref', 'run_id', 'run_attempt']
  return {
    ...Object.fromEntries(names.map((name) => [`GITHUB_${name.toUpperCase()}`, context[name]])),
    PATH: process.env.PATH,
    HOME: folder,
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_SERVER_URL: SERVER_URL,
    GITHUB_API_URL: github.apiUrl,
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: temp,
    ACTIONS_RESULTS_URL: github.apiUrl,
    ACTIONS_RUNTIME_TOKEN: runtimeToken(run),
  }
}

/** The workflow commands in a step's output, and the log as a person would see it, with masks applied. */
function readCommands(output) {
  const unescape = (value) => value.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent)
  const commands = []
  const masks = []
  const lines = output.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties = '', value] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)/.exec(line) ?? []
    const masked = (text) => masks.reduce((rest, mask) => rest.replaceAll(mask, '***'), text)
    if (name === 'add-mask') masks.push(unescape(value))
    if (name === 'add-mask' || name === 'debug') return []
    if (!name) return [masked(line)]
    const pairs = properties.split(',').filter(Boolean)
    const message = masked(unescape(value))
    commands.push({ name, message, ...Object.fromEntries(pairs.map((pair) => pair.split('=').map(unescape))) })
    return [`${name}: ${message}`]
  })
  return { commands, masks, log: lines.join('\n') }
}
