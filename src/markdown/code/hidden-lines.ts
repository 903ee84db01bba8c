import type { Fence } from './fence.js'

const TWOSLASH_CUT = /^\s*\/\/ ?---cut(?:-(before|after|start|end))?---\s*$/
const TWOSLASH_OPTION =
  /^\/\/ ?@(?:errors|noErrors|noErrorValidation|module|moduleResolution|target|lib|strict|jsx|types)\b/

/** Leaves out the lines that are there only to make an example compile. */
export function visibleLines(lines: string[], { language, hiddenPrefix, twoslash }: Fence): string[] {
  if (hiddenPrefix) return lines.filter((line) => !line.trimStart().startsWith(hiddenPrefix))
  if (twoslash) return visibleTwoslash(lines)
  return language === 'rust' ? visibleRust(lines) : lines
}

/** As in rustdoc: `#` alone or before a space hides a line, and `##` stands for `#`. */
function visibleRust(lines: string[]): string[] {
  const visible = lines.filter((line) => !/^\s*#(?:\s|$)/.test(line))
  // Nobody hides a whole block on purpose.
  return visible.some((line) => line.trim()) ? visible.map((line) => line.replace(/^(\s*)##/, '$1#')) : lines
}

function visibleTwoslash(lines: string[]): string[] {
  let visible: string[] = []
  let cutting = false
  for (const line of lines) {
    const cut = TWOSLASH_CUT.exec(line)
    const where = cut && (cut[1] ?? 'before')
    if (where === 'after') break
    if (where === 'before') visible = []
    else if (where) cutting = where === 'start'
    else if (!cutting && !TWOSLASH_OPTION.test(line)) visible.push(line)
  }
  return visible
}
