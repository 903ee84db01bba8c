import type { Environment } from '../env/environment.js'
import type { Problems } from '../problems/problems.js'
import type { CompileOptions } from './site.js'
import type { Workspace } from './workspace.js'

/** What every stage of one build may use. */
export interface BuildContext {
  options: CompileOptions
  workspace: Workspace
  environment: Environment
  problems: Problems
}
