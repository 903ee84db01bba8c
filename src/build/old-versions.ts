import type { Location } from '../config/location.js'
import { SiteFiles } from '../outputs/site-files.js'
import { Problems } from '../problems/problems.js'
import { assembleVersion, type Compilation, readRoot, readVersion, rootOfDomain } from './read-version.js'
import type { Family } from './relatives.js'
import type { OldVersion } from './versions.js'

/** Nobody can mend an old release, so its warnings are dropped, and one that fails is only left out. */
export async function addOldVersions(
  wanted: OldVersion[],
  family: Family,
  location: Location,
  files: SiteFiles,
  compilation: Compilation,
): Promise<void> {
  const { workspace, problems } = compilation
  const attempts = []
  for (const old of wanted) {
    const own = { ...compilation, environment: compilation.environment.forOldVersion(), problems: new Problems() }
    const ownFiles = new SiteFiles()
    const version = await own.problems.attemptAsync(async () => {
      const shared = readRoot(workspace.treeAt(old.ref), own)
      const root = shared && rootOfDomain(shared, family.domain, own)
      return root && readVersion(root, location, old, ownFiles, own)
    })
    attempts.push({ old, version, ownFiles, problems: own.problems })
  }

  family.old = attempts.flatMap(({ version, problems }) => (version && !problems.hasErrors ? version : []))
  for (const attempt of attempts) {
    if (attempt.version && family.old.includes(attempt.version)) {
      assembleVersion(attempt.version, family)
      attempt.ownFiles.makeAll(attempt.problems)
    }
    if (family.current.editions[0].index.atUrl(attempt.old.path)) {
      attempt.problems.error({}, `today's docs have a page at ${attempt.old.path}/`)
    }
  }

  const failed = attempts.filter((attempt) => attempt.problems.hasErrors)
  for (const { old, problems: own } of failed) {
    const { file, line = 1, message } = own.list().find(({ severity }) => severity === 'error') ?? {}
    const { config } = family.current.editions[0]
    const place = config.placeOf([config.versions.some(({ ref }) => ref === old.ref) ? 'versions' : 'version_tags'])
    problems.warn(place, `version ${old.title} is left out: ${file ? `${file}:${line}: ` : ''}${message}`)
  }
  // The pages that were laid out list every version that had not failed by then.
  if (failed.some(({ version }) => version && family.old.includes(version))) {
    return addOldVersions(
      wanted.filter((old) => !failed.some((attempt) => attempt.old === old)),
      family,
      location,
      files,
      compilation,
    )
  }
  for (const attempt of attempts)
    if (!failed.includes(attempt)) for (const [path, bytes] of attempt.ownFiles) files.set(path, bytes)
}
