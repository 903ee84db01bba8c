import type { SiteFiles } from '../files/site-files.js'
import type { SiteView } from '../layout/view.js'
import type { Problems } from '../problems/problems.js'

/** Makes every registered file, to learn of all faults at once. */
export async function makeFiles(views: SiteView[], files: SiteFiles, problems: Problems): Promise<void> {
  // The faults of an old version go on its own list, and do not fail the build.
  const old = views.filter(({ config }) => config.versionPath && !config.languagePath)
  for (const view of old) view.files.makeAll(view.problems)
  if (!old.some((view) => view.problems.hasErrors)) await files.makeAllWithWorker(problems)
}
