import { type ConfigFile, overridden, parseConfigFile } from '../../config/config-file.js'
import { type Environment, openEnvironment } from '../../env/environment.js'
import type { Scope } from '../../env/script.js'
import { readFilledSettings } from '../../env/settings.js'
import type { Variables } from '../../env/variables.js'
import type { Problem } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import { chosenDomain, domainsOf } from '../editions/domains.js'
import { languagesOf } from '../editions/languages.js'
import { oldSource } from '../editions/old-source.js'
import { readRoot, readShared, rootOfDomain } from '../editions/read-version.js'
import { locate } from '../settle-config.js'
import type { CompileOptions } from '../site.js'
import { configOf } from '../editions/source.js'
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
  async variables({ site = this.#options.site, language, ref }: Scope = {}): Promise<Variables | undefined> {
    const { problems } = this
    const today = { workspace: this.#workspace, environment: this.environment, options: this.#options, problems }
    const shared = readShared(today)
    if (!shared) return undefined
    const domain = chosenDomain(domainsOf(shared.settings), { site, oneSite: true })
    const then = ref === undefined ? today : { ...today, environment: this.environment.forOldVersion() }
    const atRef = ref === undefined ? shared : readRoot(oldSource(ref, shared.settings, then), then)
    const root = rootOfDomain(atRef, domain, then)
    if (!root) return undefined

    const location = await locate(root.settings, this.#options)
    const languages = languagesOf(root.source, root.settings)
    const [, source = root.source] = languages.find(([{ code }]) => code === language) ?? languages[0] ?? []
    readFilledSettings(configOf(source), location, then.environment, problems)
    return then.environment.variablesOf(configOf(source), location, problems)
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
