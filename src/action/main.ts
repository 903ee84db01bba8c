import { GitHub } from './github/client.js'
import { type Mode, readInputs } from './inputs.js'
import { fail } from './log.js'
import { readRun } from './run.js'
import type { Step } from './step.js'

// Loaded on demand: the modes that build nothing start without the builder.
const MODES: Record<Mode, (step: Step) => Promise<void>> = {
  build: async (step) => (await import('./modes/build.js')).build(await withSourceDir(step)),
  preview: async (step) => (await import('./modes/preview.js')).preview(await withSourceDir(step)),
  request: async (step) => (await import('./modes/request.js')).request(step),
  assemble: async (step) => (await import('./modes/assemble.js')).assemble(await withSourceDir(step)),
  confirm: async (step) => (await import('./modes/confirm.js')).confirm(step),
}

export async function main(): Promise<void> {
  try {
    const inputs = readInputs()
    const run = readRun()
    await MODES[inputs.mode]({ inputs, run, github: new GitHub(inputs.token, run) })
  } catch (error) {
    fail(error)
  }
}

async function withSourceDir(step: Step): Promise<Step> {
  step.inputs.build.sourceDir ??= await (await import('../importers/source-dir.js')).findSourceDir(step.run.workspace)
  return step
}
