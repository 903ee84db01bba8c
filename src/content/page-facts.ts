import type { Config } from '../config/config.js'
import type { PageFacts, RuleContext } from '../config/conventions.js'
import type { FileTree } from '../files/tree.js'
import type { Problems } from '../problems/problems.js'
import type { PageFile } from './page.js'

/** What an imported rule sees of a page. */
export function factsOf({ file, realFile, mount, stem, matter, body, bodyLine }: PageFile): PageFacts {
  return { file, realFile, section: mount.source, stem, fields: matter.fields, placeOf: matter.placeOf, body, bodyLine }
}

export function ruleContext(tree: FileTree, config: Config, problems: Problems): RuleContext {
  const { lang, languagePath, basePath, origin, remote } = config
  return { tree, lang, languagePath, basePath, origin, remoteUrl: remote?.url, problems }
}
