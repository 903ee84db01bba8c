import type { StateBlock } from 'markdown-it'
import { matchFrom } from '../../formats/match-from.js'
import { FenceTracker } from '../fences.js'
import { text } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  indentOf,
  type InlineRule,
  lineStart,
  lineText,
  pageIn,
  pushInline,
  startsWith,
} from '../parser/rules.js'
import { SourceText } from '../source.js'
import { literalOf } from './expressions.js'

const IMPORT =
  /import\s+(?:(?:type )?(?:([\w$]+)|(?=[{*]))(?:,?\s*(?:\{([\w$\s,]*)\}|\* as [\w$]+))?\s*from\s*)?(['"])([^'"\n]+)\3(?: with \{[^{}\n]*\})?;?[ \t]*(?:\/\/.*)?$/my
const EXPORT =
  /export +(?:(?:const|let|var) +(?:[\w$]+ *[=:]|[{[])|(?:default +)?(?:(?:async +)?function\b[ \w$*]*\(|class +[\w$ .]*\{)|default +(?:[({[]|[\w$.]+(?:\(|;?$))|\{|\* (?:as \w+ )?from )/my
const VUE_BLOCK =
  /<(script)(?:[^<>]*\b(?:setup|client|lang=["']?ts)\b[^<>]*>|>\s*(?:import [\w{*]|export default))|<(style)\b[^<>]*\b(?:scoped|module|lang=)[^<>]*>/y
const COMMENT = /\{\s*\/\*(?:(?!\{\s*\/\*)[^])*?\*\/\s*\}/y
const EXPRESSION = /\{ *("[^"\n]*"|'[^'\n]*'|[A-Za-z_$][\w$]*(?:[.(][^{}\n]*)?) *\}/y
const INTERPOLATION = /\{\{ *([^{}<%\n\uFDD0][^{}\n]*?) *\}\}/y

/** Leaves out of the page and its Markdown copy all from the start of `line` to `end`, if that ends a line. */
function drop(state: StateBlock, line: number, endLine: number, end: number, silent: boolean): boolean {
  const page = pageIn(state)
  const last = page.source.lineAt(end)
  if (last >= endLine || state.skipSpaces(end) < state.eMarks[last]!) return false
  if (silent) return true
  const start = lineStart(state, line)
  const startsLine = start === page.source.startOf(line)
  page.copyEdits.push({ start, end: startsLine ? page.source.startOf(last + 1) : end, text: '' })
  state.line = last + 1
  return true
}

const statement: BlockRule = (state, line, endLine, silent) => {
  const start = lineStart(state, line)
  if (state.src[start] !== 'i' && state.src[start] !== 'e') return false
  if (state.level > 0 || indentOf(state, line) > 3) return false
  const imported = matchFrom(IMPORT, state.src, start)
  if (imported) {
    const [written, name, named = '', , path] = imported
    // As in Go's `import "fmt"`.
    if (!written.includes('from') && !/^[.@~]|\.s?css$/.test(path!)) return false
    const { imports } = pageIn(state)
    if (name) imports.set(name, path!)
    for (const member of named.split(',')) imports.set(member.trim().split(' ').at(-1)!, '')
    return drop(state, line, endLine, start + written.length, silent)
  }
  const end =
    !state.env.hasEndlessExport && matchFrom(EXPORT, state.src, start) ? endOfExport(state, line, endLine) : -1
  return end >= 0 && drop(state, line, endLine, end, silent)
}

/** An export runs to the first blank line outside its brackets and template strings. */
function endOfExport(state: StateBlock, first: number, endLine: number): number {
  let depth = 0
  let inTemplate = false
  for (let line = first; line < endLine; line++) {
    const code = lineText(state, line).replace(/\\.|"[^"`]*"|(?<!\w)'[^'`]*'/g, '')
    for (const [character] of code.matchAll(/[`()[\]{}]/g)) {
      if (character === '`') inTemplate = !inTemplate
      else if (!inTemplate) depth += '([{'.includes(character) ? 1 : -1
    }
    const goesOn =
      line + 1 < endLine &&
      !state.isEmpty(line + 1) &&
      !/;\s*$/.test(code) &&
      (indentOf(state, line + 1) > 0 || /[=>,]$/.test(code))
    if (depth <= 0 && !inTemplate && !goesOn) return state.eMarks[line]!
  }
  state.env.hasEndlessExport = true
  return -1
}

const vueBlock: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, '<') || state.env.hasEndlessScript) return false
  const [, script, style] = matchFrom(VUE_BLOCK, state.src, lineStart(state, line)) ?? []
  if (!script && !style) return false
  const closer = `</${script ?? style}>`
  const end = state.src.indexOf(closer, lineStart(state, line))
  if (end >= 0 && drop(state, line, endLine, end + closer.length, silent)) return true
  state.env.hasEndlessScript = true
  return false
}

const commentBlock: BlockRule = (state, line, endLine, silent) => {
  const written = startsWith(state, line, '{') && matchFrom(COMMENT, state.src, lineStart(state, line))?.[0]
  return !!written && drop(state, line, endLine, lineStart(state, line) + written.length, silent)
}

const expression: InlineRule = (state, silent) => {
  const { src, pos } = state
  if (src[pos] !== '{' || src[pos - 1] === '{') return false
  const comment = matchFrom(COMMENT, src, pos)?.[0]
  if (comment && pos + comment.length <= state.posMax) return (state.pos += comment.length) > 0
  const page = pageIn(state)
  const [written, code = ''] = (page.isMdx(0) && matchFrom(EXPRESSION, src, pos)) || []
  if (!written || pos + written.length > state.posMax) return false
  const literal = literalOf(code)
  const node = text(literal ?? written)
  if (literal === undefined && !silent) page.notRun.push({ node, what: `{${code.split(/[.(]/)[0]}}` })
  return pushInline(state, silent, node, pos + written.length)
}

/** Vue's `{{ … }}`. A string stands for itself, which is how a page shows braces. */
const interpolation: InlineRule = (state, silent) => {
  if (state.src[state.pos] !== '{' || !pageIn(state).options.markdown?.hasVue) return false
  const [written, code = ''] = matchFrom(INTERPOLATION, state.src.slice(state.pos, state.pos + 300), 0) ?? []
  if (!written || state.pos + written.length > state.posMax) return false
  const page = pageIn(state)
  const literal = literalOf(code)
  const node = text(literal ?? written)
  const isEscaped = (state.env.hasVPre ??= page.source.text.includes('v-pre')) === true
  if (literal === undefined && !silent && !isEscaped) page.notRun.push({ node, what: '{{ … }}' })
  return pushInline(state, silent, node, state.pos + written.length)
}

/** An `mdx-code-block` fence only hides JSX from formatters. */
function unwrapMdxFences(text: string): string {
  const fences = new FenceTracker()
  let wrapper: FenceTracker | undefined
  const lines = text.split('\n').map((line) => {
    if (wrapper?.read(line) === 'closing') {
      wrapper = undefined
      return ''
    }
    if (wrapper || fences.read(line) !== 'opening' || fences.open?.info !== 'mdx-code-block') return line
    fences.open = undefined
    wrapper = new FenceTracker()
    wrapper.read(line)
    return ''
  })
  return lines.join('\n')
}

/** The JavaScript of MDX and Vue, which is never run: imports, exports, comments and `<script setup>` are dropped. */
export const scripts: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    if (text.includes('mdx-code-block')) page.source = new SourceText(unwrapMdxFences(text), origin)
  },
  rules(md) {
    md.block.ruler.before('fence', 'statement', statement)
    md.block.ruler.before('fence', 'vue_block', vueBlock, { alt: ['paragraph'] })
    md.block.ruler.before('fence', 'jsx_comment', commentBlock)
    md.inline.ruler.after('attribute_list', 'expression', expression)
    md.inline.ruler.before('attribute_list', 'interpolation', interpolation)
  },
}
