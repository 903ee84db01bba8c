import type { PageFacts, RuleContext } from '../../config/conventions.js'
import { isPrivate } from '../../files/private.js'
import { readText } from '../../files/text.js'
import type { Line } from '../../markdown/lines.js'
import { roughTitle } from '../page-lists.js'
import { Setting } from '../setting.js'

export function linesOf(text: string, file: string, firstLine = 1): Line[] {
  return text.split('\n').map((line, index) => ({ text: line, file, line: firstLine + index }))
}

export function textOf(lines: Line[]): string {
  return lines.map(({ text }) => text).join('\n')
}

/** Undefined if there is no such file, or it may not be read. */
export function readLines(file: string, { tree, problems }: RuleContext): Line[] | undefined {
  if (file.startsWith('..') || tree.kind(file) !== 'file' || isPrivate(tree, file)) return undefined
  const text = problems.attempt(() => readText(tree, file, problems))
  return text === undefined ? undefined : linesOf(text, file)
}

/** A page while plugins rewrite it. */
export interface PageInWork {
  facts: PageFacts
  /** These override its front matter. */
  fields: Record<string, unknown>
  /** Undefined while its body is as it was written. */
  lines?: Line[]
  lists?: string[]
}

export function bodyLines({ lines, facts }: PageInWork): Line[] {
  return lines ?? linesOf(facts.body, facts.realFile, facts.bodyLine)
}

export function append(page: PageInWork, rows: string[]): void {
  const lines = bodyLines(page)
  page.lines = [...lines, ...rows.map((text) => ({ ...lines.at(-1)!, text }))]
}

/** Its front matter as it is now. */
export function matterOf({ facts, fields }: PageInWork): Setting {
  return new Setting({ ...facts.fields, ...fields }, facts.placeOf)
}

export function titleOf(page: PageInWork): string {
  return roughTitle({ ...page.facts, fields: matterOf(page).fields })
}
