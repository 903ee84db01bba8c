import type { StateBlock } from 'markdown-it'
import { type BlockRule, lineText, pushLabel, pushParent, startsWith } from '../parser/rules.js'

const LABEL = /^(?:={2,} +(?!["'])|@tab(?::active)? +)(\S.*)$/

/** The names of the `:::` containers that are open where the parser stands. */
export function openContainers(state: StateBlock): string[] {
  return (state.env.openContainers ??= []) as string[]
}

/** Within `::: tabs`, VitePress's `== Label` and VuePress's `@tab Label` start a tab that runs to the next. */
export const tabLabel: BlockRule = (state, line, _endLine, silent) => {
  if (!startsWith(state, line, '=') && !startsWith(state, line, '@')) return false
  const label =
    /^(?:code-)?tabs$/.test(openContainers(state).at(-1) ?? '') && LABEL.exec(lineText(state, line).trimEnd())?.[1]
  if (!label || label.endsWith(' ==')) return false
  return silent || pushParent(state, { type: 'tab', children: [] }, line, () => pushLabel(state, line, label))
}
