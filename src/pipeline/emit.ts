import type { SiteView } from '../layout/view.js'
import { reportDisplacedFiles } from '../outputs/displaced.js'
import { addEnvScript } from '../outputs/env-script.js'
import { addFeed } from '../outputs/feed.js'
import { addHostRules } from '../outputs/host-rules.js'
import { addInventory } from '../outputs/inventory.js'
import { addMarkdownCopies } from '../outputs/markdown-copies.js'
import { addGeneratedPages, addWrittenPages } from '../outputs/pages.js'
import { addRedirects } from '../outputs/redirects.js'
import { addLinkedFiles, addStaticFolders } from '../outputs/repository-files.js'
import { addSearch } from '../outputs/search.js'
import { addSitemap } from '../outputs/sitemap.js'
import { addThemeFiles } from '../outputs/theme-files.js'
import type { BuildContext } from './context.js'
import type { Edition, SitePlan } from './edition.js'
import { variantsOf } from './variants/variants.js'
import { viewsOf } from './views.js'

/** Registers files in `site.files`. */
type SiteOutput = (site: SiteView) => void

/** Each runs for every edition before the next starts. The first to claim a path keeps it. */
const OUTPUTS: SiteOutput[] = [
  addWrittenPages,
  addStaticFolders,
  addGeneratedPages,
  addThemeFiles,
  addEnvScript,
  addSearch,
  addFeed,
  addInventory,
  addMarkdownCopies,
  addLinkedFiles, // resolves the pages' links, which can reach all of the above
  addSitemap,
  addRedirects,
  reportDisplacedFiles,
]

/** Registers every file of the site. */
export function emitOutputs(editions: Edition[], plan: SitePlan, { options, problems }: BuildContext): SiteView[] {
  const { files, domains, domain } = plan
  const views = variantsOf(editions, domains, options).flatMap(viewsOf)
  for (const output of OUTPUTS) {
    for (const view of views) view.problems.attempt(() => output(view))
  }

  if (domain && options.previewPath === undefined) files.set('CNAME', `${domain.hostname}\n`)
  if (!domain && domains.length > 0) addHostRules(files, domains, (message, fix) => problems.warn({}, message, fix))
  return views
}
