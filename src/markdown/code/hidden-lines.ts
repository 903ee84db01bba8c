import type { Fence } from './fence.js'

/**
 * The lines that mdBook and rustdoc show. In Rust a `#` alone or before a space hides the line and `##` stands for
 * `#`, which leaves `#[attribute]` alone. `hidelines=` names such a prefix for any language.
 */
export function visibleLines(lines: string[], { language, hiddenPrefix }: Fence): string[] {
  if (hiddenPrefix) return lines.filter((line) => !line.trimStart().startsWith(hiddenPrefix))
  if (language !== 'rust') return lines
  const visible = lines.filter((line) => !/^\s*#(?:\s|$)/.test(line))
  // Nobody hides a whole block on purpose.
  return visible.some((line) => line.trim()) ? visible.map((line) => line.replace(/^(\s*)##/, '$1#')) : lines
}
