import type { Config } from '../config/config.js'
import { fileName, joinPath, parentPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { DATA_EXTENSION } from '../formats/data-file.js'
import { withEndSlashes } from '../formats/url.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import { MARKDOWN_EXTENSION, stemOf, urlSegments } from './names.js'
import type { Mount } from './page.js'
import { isSafeUrl } from './routes.js'

/** The source folder, then the config's sections. */
export function findMounts(tree: FileTree, config: Config, problems: Problems): Mount[] {
  const mounts: Mount[] = [{ source: config.folder, isFile: false, url: '/', type: 'main' }]

  for (const [index, { source: written, base_url, ...rest }] of config.sections.entries()) {
    const fail = (key: string, message: string, fix?: string): void =>
      problems.error(config.placeOf(['sections', index, key]), message, fix)
    const source = joinPath(config.folder, written)
    const kind = tree.kind(source)
    const path = stemOf(pathWithin(config.folder, source) ?? fileName(source)).replace(DATA_EXTENSION, '')
    const url = withEndSlashes(base_url?.normalize() ?? urlSegments(path.replace(/^_(data\/)?/, '')).join('/'))

    if (!kind && config.isExcluded(source)) continue
    if (!kind) {
      const siblings = tree.list(parentPath(source)).map(({ name }) => joinPath(parentPath(written), name))
      const fix = didYouMean(written, siblings) ?? 'Give its path from the source folder.'
      fail('source', `the section's source "${written}" does not exist`, fix)
    } else if (rest.type === 'openapi' && (kind !== 'file' || !/\.(ya?ml|json)$/i.test(source))) {
      fail('source', `the section's source "${written}" is not a YAML or JSON file`, 'Name the OpenAPI description.')
    } else if (kind === 'file' && !MARKDOWN_EXTENSION.test(source) && !DATA_EXTENSION.test(source)) {
      fail('source', `the section's source "${written}" is not a folder, a Markdown file or a YAML file`)
    } else if (!isSafeUrl(url)) {
      fail('base_url', `base_url "${base_url}" is not a plain path`, 'Write it like "/blog".')
    } else if (mounts.some((other) => other.type !== 'main' && other.source === source)) {
      fail('source', `two sections have the source "${written}"`, 'Remove one.')
    } else {
      mounts.push({ source, isFile: kind === 'file', url, ...rest })
    }
  }
  return mounts
}
