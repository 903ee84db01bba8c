import { joinPath } from '../../files/paths.js'
import { SiteFiles } from '../../outputs/site-files.js'
import { Problems, UserError } from '../../problems/problems.js'
import { oldSource } from './old-source.js'
import { assembleVersion, type Compilation, type Home, readRoot, readVersion, rootOfDomain } from './read-version.js'
import type { Family } from './relatives.js'
import type { Version } from './translations.js'
import type { OldVersion } from './versions.js'

interface Attempt {
  old: OldVersion
  files: SiteFiles
  problems: Problems
  version?: Version
}

/**
 * Adds the versions that build to the domain's files, and returns them. Nobody can mend an old release, so its
 * warnings are dropped, and one that fails is only left out.
 */
export async function addOldVersions(
  wanted: OldVersion[],
  family: Family,
  home: Home,
  compilation: Compilation,
): Promise<Version[]> {
  const attempts: Attempt[] = []
  for (const old of wanted) {
    const [files, problems] = [new SiteFiles(), new Problems()]
    const version = await problems.attemptAsync(async () => {
      refuseTakenPath(old, family.current, attempts)
      const own = { ...compilation, environment: compilation.environment.forOldVersion(), problems }
      const { commit, ...source } = oldSource(old.ref, home.sharedSettings, own)
      const root = rootOfDomain(readRoot(source, own), family.domain, own)
      return root && readVersion(root, home, { ...old, commit, files }, own)
    })
    attempts.push({ old, files, problems, version })
  }

  const isSound = ({ problems }: Attempt): boolean => !problems.hasErrors
  const read = attempts.filter(isSound)
  const old = read.flatMap(({ version }) => version ?? [])
  for (const { version, files, problems } of read) {
    if (version) problems.attempt(() => assembleVersion(version, { ...family, old }))
    files.makeAll(problems)
  }
  for (const attempt of attempts) if (!isSound(attempt)) reportLeftOut(attempt, family.current, compilation.problems)

  // The pages that were just laid out list a version that has failed since.
  const sound = read.filter(isSound).map((attempt) => attempt.old)
  if (sound.length < read.length) return addOldVersions(sound, family, home, compilation)
  for (const { files } of read) for (const [path, bytes] of files) home.files.set(path, bytes)
  return old
}

function refuseTakenPath({ path }: OldVersion, { editions }: Version, others: Attempt[]): void {
  const [{ pages, tree, config }] = editions
  const isTaken =
    others.some(({ old }) => old.path === path) ||
    editions.some(({ language }) => language.path.toLowerCase() === path) ||
    pages.some(({ url }) => `${url}/`.toLowerCase().startsWith(`${path}/`)) ||
    tree.kind(joinPath(config.folder, `public${path}`)) !== undefined
  if (isTaken) throw new UserError(`the site has something else at ${path}/`)
}

function reportLeftOut({ old, problems: own }: Attempt, current: Version, problems: Problems): void {
  const { file, line = 1, message } = own.list().find(({ severity }) => severity === 'error') ?? {}
  const reason = file === undefined ? message : `${file}:${line}: ${message}`
  const title = old.title === old.ref ? old.title : `${old.title} (${old.ref.replace(/^refs\/tags\//, '')})`
  problems.advise(current.editions[0].config.placeOf(old.key), `version ${title} is left out: ${reason}`)
}
