import { type ConfigFile, overridden, parseConfigFile } from '../config/config-file.js'
import { type Environment, openEnvironment } from '../env/environment.js'
import type { Scope } from '../env/script.js'
import { readFilledSettings, readOutline } from '../env/settings.js'
import type { Variables } from '../env/variables.js'
import type { Problem } from '../problems/problem.js'
import { Problems } from '../problems/problems.js'
import { chosenDomain, domainsOf } from './domains.js'
import { locate } from './settle-config.js'
import type { CompileOptions } from './site.js'
import { Workspace } from './workspace.js'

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
  async variables({ site = this.#options.site, language, ref }: Scope = {}): Promise<Variables | undefined> {
    const environment = ref === undefined ? this.environment : this.environment.forOldVersion()
    const shared = this.configFile({ ref })
    const outline = readOutline(shared, environment, this.problems)
    if (!outline) return undefined
    const domain = chosenDomain(domainsOf(outline), { site, oneSite: true })
    const ofDomain = readOutline(this.configFile({ ref, site: domain?.key }), environment, this.problems)
    if (!ofDomain) return undefined

    const location = await locate(ofDomain, domain, this.#options)
    const file = this.configFile({ ref, site: domain?.key, language: language ?? ofDomain.lang })
    readFilledSettings(file, location, environment, this.problems)
    return environment.variablesOf(file, location, this.problems)
  }

  /** The config under the tables of a site and a language. */
  configFile({ site, language, ref }: Scope): ConfigFile {
    const { file, bytes } = this.#workspace.readConfig(ref ? this.#workspace.treeAt(ref) : this.#workspace.tree)
    const shared = parseConfigFile(file, bytes, this.problems)
    const ofSite = site ? overridden(shared, ['sites', site], ['hostname', 'exclude']) : shared
    return language ? overridden(ofSite, ['languages', language], ['label']) : ofSite
  }

  /** With paths as the user would type them, and with no secret. */
  listProblems(): Problem[] {
    const list = this.problems.list().map((problem) => this.#workspace.forDisplay(problem))
    return this.environment.secrets.maskProblems(list)
  }
}
