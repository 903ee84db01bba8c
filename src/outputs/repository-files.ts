import type { SiteView } from '../layout/view.js'

export function addStaticFolders({ publisher, designFiles, problems }: SiteView): void {
  for (const file of publisher.publishStaticFolders(problems)) designFiles.push(file)
  publisher.publishCopiedFiles(problems)
}

/** Resolving the links of the config and of each page publishes the files that they name. */
export function addLinkedFiles(site: SiteView): void {
  void site.chrome
  for (const page of site.pages) site.problems.attempt(() => site.bodyOf(page))
  // No page shows a change to one of these, so a comparison lists it with the design.
  for (const file of site.publisher.unlinked) site.designFiles.push(file)
}
