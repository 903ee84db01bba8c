import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import { UserError } from '../problems/problems.js'
import { pageOf } from './render-state.js'

interface Plugins {
  run(tree: Root, file: VFile): Promise<unknown>
}

/** Runs the library user's remark plugins. What they report or throw becomes a problem of the page. */
export async function runPlugins(plugins: Plugins, tree: Root, file: VFile): Promise<Root> {
  const page = pageOf(file)
  try {
    const result = (await plugins.run(tree, file)) as Root
    for (const { reason, line = 1, fatal } of file.messages) {
      page.problems.add({ severity: fatal ? 'error' : 'warning', ...page.source.origin(line - 1), message: reason })
    }
    return result
  } catch (error) {
    const { message = String(error), line } = Object(error) as { message?: string; line?: unknown }
    const place = typeof line === 'number' ? page.source.origin(line - 1) : { file: page.file }
    throw new UserError(`a remark plugin failed: ${message}`, place)
  }
}
