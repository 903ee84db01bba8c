import { type ConfigFile, overridden, parseConfigFile } from '../../config/config-file.js'
import { type Environment, openEnvironment } from '../../env/environment.js'
import type { EnvScope } from '../../env/script.js'
import type { Variables } from '../../env/variables.js'
import type { Problem } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import { chosenDomain, domainsOf } from '../variants/domains.js'
import { languagesOf } from '../variants/languages.js'
import { currentRoot, locate, oldRoot, onDomain } from '../roots.js'
import type { CompileOptions } from '../site.js'
import { Workspace } from '../workspace.js'

/** Reads a source's variables as a build would, but none of its pages. */
export class EnvReader {
  readonly problems = new Problems()
  readonly environment: Environment
  readonly #options: CompileOptions
  readonly #workspace: Workspace

  constructor(options: CompileOptions) {
    this.#options = options
    this.#workspace = new Workspace(options)
    this.environment = openEnvironment(options, this.#workspace.root)
  }

  /** Those of the options' site, else of the default one. Undefined if the config cannot be read. */
  async variables({ site = this.#options.site, language, ref }: EnvScope = {}): Promise<Variables | undefined> {
    const { problems } = this
    const context = { workspace: this.#workspace, environment: this.environment, options: this.#options, problems }
    const shared = await currentRoot(context)
    if (!shared) return undefined
    const domain = chosenDomain(domainsOf(shared.config.settings), { site, oneSite: true })
    const atRef = ref === undefined ? shared : await oldRoot({ ref, title: ref, path: '', key: [] }, shared, context)
    const root = onDomain(atRef, domain, problems)
    if (!root) return undefined

    const languages = languagesOf(root).map(([each]) => each)
    const chosen = languages.find(({ code }) => code === language) ?? languages[0]
    return root.config.variablesOf(chosen?.key, await locate(root, this.#options))
  }

  /** Today's, under the table of a site. */
  configFile(site?: string): ConfigFile {
    const { file, bytes } = this.#workspace.readConfig(this.#workspace.tree, this.#workspace.docsFolder)
    return overridden(parseConfigFile(file, bytes, this.problems), site ? [['sites', site]] : [])
  }

  /** With paths as the user would type them, and with no secret. */
  listProblems(): Problem[] {
    const list = this.problems.list().map((problem) => this.#workspace.forDisplay(problem))
    return this.environment.secrets.maskProblems(list)
  }
}
