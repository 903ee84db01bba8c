import { lineAt } from '../files/text.js'
import type { Problems } from '../problems/problems.js'
import { findDraftLine } from './draft-signs.js'

/** Room for a licence above the block. */
const SEARCHED_CHARACTERS = 10_000
const BLANK_OR_COMMENT =
  /[\s\p{Cf}]+|<!--[^]*?-->|\{?\/\*[^]*?\*\/\}?|\{#[^]*?#\}|(?:\[[^\]\n]*\]: *(?:#|<>)|#|\/\/).*/uy
const BLOCK = /^(?:[-+]{2,}|[–—][-–—]*).{0,20}\n(?<fields>[^]*?)^(?:[^\S\n]|\p{Cf})*(?:[-+]{2,}|[–—]|\.{3})/mu
const FIELD_FIRST = /^[\s\p{Cf}]*(?:#|["']?[\p{L}\w.-]+["']?\s*[:=：])/u
const USUAL_FIELD_FIRST = /^\s*(?:title|description|draft|layout|date|id|slug|sidebar_\w+)[^\S\n]*[:=]/

/**
 * Warns of a block that is meant as front matter but is text to Markdown: one below a comment, indented, or with a
 * wrong opening line. Returns whether it says that the page is a draft.
 */
export function checkStrayFrontMatter(page: string, file: string, problems: Problems): boolean {
  const text = page.slice(0, SEARCHED_CHARACTERS)
  let start = 0
  for (BLANK_OR_COMMENT.lastIndex = 0; BLANK_OR_COMMENT.test(text);) start = BLANK_OR_COMMENT.lastIndex
  const rest = text.slice(start)
  const isExample = /^#[^]*\n(?: {4}|\t)\s*$/.test(text.slice(0, start)) // indented code below a heading
  if (!/^[-+–—]/.test(rest) || isExample) return false
  const block = BLOCK.exec(rest)
  const fields = block?.index === 0 ? block.groups?.fields : undefined
  if (fields === undefined || !FIELD_FIRST.test(fields) || /^\s*(```|~~~)/m.test(fields)) return false

  const place = { file, line: lineAt(text, start) }
  const fix = 'Start the file with a line of just ---, with no comment, indent or odd space before or after it.'
  const isDraft = findDraftLine(fields) >= 0
  if (isDraft) problems.warn(place, 'this is not read as front matter, but says "draft", so the page is left out', fix)
  else if (USUAL_FIELD_FIRST.test(fields))
    problems.advise(place, 'this is not read as front matter, and shows as text', fix)
  return isDraft
}
