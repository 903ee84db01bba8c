import picomatch from 'picomatch/posix'
import type { Problems } from '../../problems/problems.js'
import { isQuickGlob, MAX_WILDCARDS, type PathTest } from '../path-patterns.js'
import type { ScriptOption } from '../script/option.js'

/** Whether a path matches one of an option's globs, or of the default ones if it has none. */
export function globsOf(option: ScriptOption, byDefault: string[], problems: Problems): PathTest {
  const given = option.items.flatMap(({ text, place }) => {
    if (!text) return []
    if (isQuickGlob(text)) return text
    problems.warn(
      place,
      'this pattern is too complex, so it is ignored',
      `Use at most ${MAX_WILDCARDS} wildcards, and no repeated group.`,
    )
    return []
  })
  const globs = (option.kind === 'list' ? given : byDefault).map((glob) => glob.replace(/^(!?)\.\//, '$1'))
  const matcher = (some: string[]): PathTest => picomatch(some.filter(Boolean), { dot: true })
  const isListed = matcher(globs.filter((glob) => !/^![^(]/.test(glob)))
  const isExcepted = matcher(globs.filter((glob) => /^![^(]/.test(glob)).map((glob) => glob.slice(1)))
  return (path) => isListed(path) && !isExcepted(path)
}
