import { fileName } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { walkFiles } from '../../files/walk.js'
import type { Place } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import type { ScriptOption } from '../script/option.js'

export const NO_MARKDOWN_PLUGINS =
  'Callouts, tabs, footnotes, task lists, math and Mermaid need no plugin here. Other syntax stays as text.'

/** It has no name if the config defines it. */
export function notePlugin(name: string | undefined, place: Place, problems: Problems): void {
  const plugin = name ? `the plugin "${name}"` : 'this plugin'
  problems.note(place, `${plugin} is not run`, 'If it makes pages, generate them in a step before the build.')
}

/** One note for each of these options that is set. The keys are dotted paths, and the values say what to do. */
export function noteUnsupported(config: ScriptOption, fixes: Record<string, string>, problems: Problems): void {
  for (const [path, fix] of Object.entries(fixes)) {
    const keys = path.split('.')
    const option = config.get(...keys)
    const isEmpty =
      (option.kind === 'list' && !option.items.length) || (option.kind === 'table' && !option.entries.length)
    // Below an unknown, nothing says that the option is there.
    const isThere = option.isSet && config.get(...keys.slice(0, -1)).kind === 'table'
    if (isThere && !isEmpty) problems.note(option.place, `"${path}" does not carry over`, fix)
  }
}

/** The files below a folder whose names match, without hidden ones and installed packages. */
export function filesNamed(tree: FileTree, folder: string, pattern: RegExp): string[] {
  const files = walkFiles(tree, folder, new Problems(), ({ name }) => !name.startsWith('.') && name !== 'node_modules')
  return files.filter((file) => pattern.test(fileName(file)))
}

/** One note for pages that only running their code would give. `what` names their kind: "React page". */
export function noteUnbuiltPages([file, ...others]: string[], what: string, problems: Problems): void {
  const message = `this ${what} ${others.length > 0 ? `and ${others.length} more are` : 'is'} not built`
  if (file) problems.note({ file }, message, 'Write each as a Markdown page, or commit its HTML as a static file.')
}
