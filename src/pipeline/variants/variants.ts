import { groupBy } from '../../formats/groups.js'
import type { Edition } from '../edition.js'
import type { CompileOptions, Domain } from '../site.js'
import { skipsOldVersions } from './versions.js'

/** The editions of one root. That of the root's own language comes first. */
export type Translations = [Edition, ...Edition[]]

/** The editions that are built along with those of one root, and that its pages link to. */
export interface Variants {
  languages: Translations
  /** Today's docs on the same domain. */
  current: Translations
  /** The old versions on the same domain, newest first. */
  old: Translations[]
  /** Whether this build has no old versions, whatever the config asks for. */
  skipsOldVersions: boolean
  domains: Domain[]
}

export function variantsOf(editions: Edition[], domains: Domain[], options: CompileOptions): Variants[] {
  return byDomain(editions).flatMap(([current, ...old]) =>
    [current, ...old].map((languages) => ({
      languages,
      current,
      old,
      skipsOldVersions: skipsOldVersions(options),
      domains,
    })),
  )
}

/** For each domain: today's editions, then those of each old version. */
export function byDomain(editions: Edition[]): [Translations, ...Translations[]][] {
  const byRoot = [...groupBy(editions, ({ root }) => root).values()]
  return [...groupBy(byRoot, ([{ root }]) => root.domain).values()].filter(([[{ root }]]) => !root.oldVersion)
}
