import { folderTree } from '../../../src/files/folder-tree.js'
import { ScriptReader } from '../../../src/importers/script/script-reader.js'
import { formatProblem } from '../../../src/problems/problem.js'
import { Problems } from '../../../src/problems/problems.js'
import { makeRepo } from '../../support/repo.js'

/** Reads `site/config.ts` among some files. */
export function readConfig(config, files = {}) {
  const problems = new Problems()
  const tree = folderTree(makeRepo({ 'site/config.ts': config, ...files }).root)
  const option = new ScriptReader(tree, 'site', problems).readConfig('site/config.ts')
  return { option, said: () => problems.notes().map(formatProblem) }
}

const NO_FILES = { kind: () => undefined, list: () => [], realPath: (path) => path }

/** The value that a script leaves in `result`. */
export function resultOf(script, problems = new Problems()) {
  return new ScriptReader(NO_FILES, '', problems).readGlobal(script, { file: 'a.js', line: 1 }, 'result').plain
}
