import type { CompileOptions, Site } from '../pipeline/site.js'
import type { Problem } from '../problems/problem.js'
import { UserError } from '../problems/problems.js'
import type { Comparison } from './comparison.js'
import { lostUrls } from './lost-urls.js'
import { navChanges } from './nav-changes.js'
import { pageChanges } from './page-changes.js'
import { pairPages } from './pair-pages.js'
import { problemChanges, type Finding } from './problem-changes.js'
import { readBase, type Base } from './read-base.js'
import { areSameBytes, readIfFile, writtenPages, type PagePair, type Side } from './side.js'
import { repositoryPath } from '../git/checkout.js'

/**
 * Compares a site with the one that a git ref gives under the same options. Undefined if that cannot be read or does
 * not build. Call it before the banner is added.
 */
export async function compareWithRef(
  site: Site,
  problems: Problem[],
  options: CompileOptions,
  ref: string,
): Promise<Comparison | undefined> {
  try {
    return compareWithBase(site, problems, await readBase({ ...options, site: site.domain?.key }, ref))
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

/** Undefined if the base does not build. */
export function compareWithBase(site: Site, problems: Problem[], base: Base): Comparison | undefined {
  const readBefore = (path: string): Uint8Array | undefined => base.site?.files.read(path)
  if (base.isEmpty) {
    const pages = writtenPages(site).map(({ url, title }) => ({ kind: 'added' as const, url, title }))
    return {
      pages,
      designFiles: [],
      navigation: [],
      lostUrls: [],
      readBefore,
      changesSite: true,
      introduced: problems,
      inherited: [],
    }
  }
  if (!base.site) return undefined
  const [before, after] = [
    { site: base.site, tree: base.tree },
    { site, tree: base.headTree },
  ]
  const pairing = pairPages(writtenPages(base.site), writtenPages(site))
  const pages = pageChanges(before, after, pairing)
  const designFiles = changedDesignFiles(before, after)
  const navigation = navChanges(base.site, site, pairing)
  return {
    pages,
    designFiles,
    navigation,
    lostUrls: lostUrls(base.site, site, pairing.pairs, base.configFile),
    readBefore,
    changesSite: pages.length + designFiles.length + navigation.length > 0,
    ...problemChanges(findings(base.problems, before, base, pairing.pairs), findings(problems, after, base, [])),
  }
}

function changedDesignFiles(before: Side, after: Side): string[] {
  return [...new Set([...before.site.designFiles, ...after.site.designFiles])]
    .filter((file) => !areSameBytes(readIfFile(before.tree, file), readIfFile(after.tree, file)))
    .sort()
}

function findings(problems: Problem[], { tree }: Side, { checkout }: Base, pairs: PagePair[]): Finding[] {
  const newNames = new Map(pairs.map(({ before, after }) => [before.file, after.file]))
  const lines = new Map<string, string[] | undefined>()
  return problems.map((problem) => {
    const file = repositoryPath(checkout, problem.file)
    if (!file) return { problem, file: problem.file, source: undefined }
    if (!lines.has(file)) lines.set(file, readIfFile(tree, file)?.toString().split('\n'))
    return { problem, file: newNames.get(file) ?? file, source: lines.get(file)?.[(problem.line ?? 1) - 1]?.trim() }
  })
}
