import { posix } from 'node:path'
import type { Config } from '../config/config.js'
import { indexRank, MARKDOWN_EXTENSION, stemOf } from '../content/names.js'
import type { Mount, Page } from '../content/page.js'
import { defaultUrl } from '../content/routes.js'
import { fileName, pathWithin } from '../files/paths.js'
import { withEndSlashes } from '../formats/url.js'
import type { PageIndex } from './page-index.js'

/** The addresses that pages had before git saw them renamed. */
export function renamedAddresses(
  renamed: (readonly [before: string, now: string])[],
  mounts: Mount[],
  index: PageIndex,
): [string, Page][] {
  return renamed.flatMap(([before, now]) => {
    const page = index.atFile(now)
    const mount = mounts.findLast(({ source, isFile }) => !isFile && pathWithin(source, before) !== undefined)
    if (!page || !mount || !MARKDOWN_EXTENSION.test(before)) return []
    const stem = stemOf(pathWithin(mount.source, before) ?? '')
    const wasPublished = !/(^|\/)[._]/.test(stem)
    return wasPublished ? [[defaultUrl({ mount, stem }, indexRank(fileName(stem)) >= 0), page]] : []
  })
}

/** The addresses that moat gives pages. Any site that it built has a config file. */
export function moatAddresses(pages: Page[], config: Config): [string, Page][] {
  return pages.flatMap((page) => {
    const { source, matter, mount } = page
    if (!config.hasFile || !source?.file.endsWith('.md') || mount.type !== 'main' || matter.url !== undefined) return []
    const path = source.stem.replace(/(^|\/)\d+-(?=[^/.])/g, '$1')
    return [[withEndSlashes(posix.basename(path) === 'index' ? path.slice(0, -'index'.length) : path), page]]
  })
}
