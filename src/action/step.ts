import type { GitHub } from './github/client.js'
import type { Inputs } from './inputs.js'
import type { Run } from './run.js'

/** What every mode works with. */
export interface Step {
  inputs: Inputs
  run: Run
  github: GitHub
}
