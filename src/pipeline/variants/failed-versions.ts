import { joinPath } from '../../files/paths.js'
import { Problems, UserError } from '../../problems/problems.js'
import type { Edition, EditionPlan, OldVersion, Root } from '../edition.js'
import { byDomain, type Translations } from './variants.js'

/** Nobody can fix an old release, so its warnings are dropped, and one with errors is only left out. */
export class FailedVersions {
  /** Each old version's own problems, by its domain's key and its ref. They outlive one run of the pipeline. */
  readonly #tried = new Map<string | undefined, Map<string, { version: OldVersion; problems: Problems }>>()

  /** Plans each of a domain's old versions that is not known to fail, with a list of problems of its own. */
  async planEach(
    versions: OldVersion[],
    { domain }: Root,
    plan: (version: OldVersion, problems: Problems) => Promise<EditionPlan[]>,
  ): Promise<EditionPlan[]> {
    const tried = this.#tried.get(domain?.key) ?? new Map<string, { version: OldVersion; problems: Problems }>()
    this.#tried.set(domain?.key, tried)
    const plans: EditionPlan[] = []
    for (const [index, version] of versions.entries()) {
      const key = `${version.title}\0${version.ref}`
      if (tried.get(key)?.problems.hasErrors) continue
      const problems = new Problems()
      tried.set(key, { version, problems })
      if (versions.findIndex(({ path }) => path === version.path) < index) problems.add(takenPath(version).problem)
      else plans.push(...((await problems.attemptAsync(() => plan(version, problems))) ?? []))
    }
    return plans
  }

  /** The editions without the old versions that could not be read, or whose URL today's site uses. */
  leaveOut(editions: Edition[]): Edition[] {
    return byDomain(editions).flatMap(([current, ...old]) => {
      for (const [{ root }] of old) {
        if (root.oldVersion && usesPath(current, root.oldVersion.path))
          root.problems.add(takenPath(root.oldVersion).problem)
      }
      return [...current, ...old.flat().filter((edition) => !hasFailed(edition))]
    })
  }

  hasAny(editions: Edition[]): boolean {
    return editions.some(hasFailed)
  }

  /** Tells of each that is left out, at the line of today's config that asks for it. */
  report(editions: Edition[]): void {
    for (const [[{ root, config }]] of byDomain(editions)) {
      for (const { version, problems } of this.#tried.get(root.domain?.key)?.values() ?? []) {
        const error = problems.list().find(({ severity }) => severity === 'error')
        if (!error) continue
        const reason = error.file === undefined ? error.message : `${error.file}:${error.line ?? 1}: ${error.message}`
        const { title, ref, key } = version
        const name = title === ref ? title : `${title} (${ref.replace(/^refs\/tags\//, '')})`
        root.problems.advise(config.placeOf(key), `version ${name} is left out: ${reason}`)
      }
    }
  }
}

function hasFailed({ root }: Edition): boolean {
  return root.oldVersion !== undefined && root.problems.hasErrors
}

function usesPath(editions: Translations, path: string): boolean {
  const [{ content, tree, config }] = editions
  return (
    editions.some(({ language }) => language.path.toLowerCase() === path) ||
    content.pages.some(({ url }) => `${url}/`.toLowerCase().startsWith(`${path}/`)) ||
    tree.kind(joinPath(config.folder, `public${path}`)) !== undefined
  )
}

function takenPath({ path }: OldVersion): UserError {
  return new UserError(`the site has something else at ${path}/`)
}
