import type { Block } from './blocks.js'
import type { DiffToken } from './words.js'

/** Its value is `inserted`, `deleted`, `restyled`, or `note` for our own words about a change. */
export const MARK = 'data-preview-mark'
/** On a whole line of code. */
export const LINE = 'data-preview-line'
/** The folder in which a preview keeps the old versions of images. */
export const FILES_BEFORE = '_preview/before/'

/** Markup to add at an offset of the new page. Nothing of that page is ever taken out. */
export interface Insertion {
  at: number
  html: string
}

/** A template is valid anywhere, also among rows or list items, and is no part of the page until it is asked for. */
export function whenMarksShow(html: string): string {
  return html && `<template ${MARK}="deleted">${html}</template>`
}

export function markTag({ start, name }: Block, kind: 'inserted' | 'restyled'): Insertion {
  return { at: start + `<${name}`.length, html: ` ${MARK}="${kind}"` }
}

/** One mark for each stretch of tokens with no tag between them, so that no mark crosses an element's edge. */
export function markInserted(tokens: DiffToken[]): Insertion[] {
  return tokens.flatMap(({ start, end, followsTag }, index) => [
    ...(index === 0 || followsTag ? [{ at: start, html: `<ins ${MARK}="inserted">` }] : []),
    ...((tokens[index + 1]?.followsTag ?? true) ? [{ at: end, html: '</ins>' }] : []),
  ])
}
