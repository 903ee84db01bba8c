import type { KeyPath } from '../../formats/document.js'
import { matchFrom } from '../../formats/match-from.js'

const SYNTAX = /["[\]{},]/g

/** Finds the offsets of values in valid JSON. It scans only what it is asked about, since descriptions run to megabytes. */
export function jsonOffsets(text: string): (path: KeyPath) => number {
  const scanned = new Map<number, Map<string, number>>()
  return (path) => {
    let at = 0
    for (const key of path) {
      if (!scanned.has(at)) scanned.set(at, childrenAt(text, at))
      const child = scanned.get(at)!.get(String(key))
      if (child === undefined) break
      at = child
    }
    return at
  }
}

/** Where each value of the object or the list at `start` begins. */
function childrenAt(text: string, start: number): Map<string, number> {
  const children = new Map<string, number>()
  const open = skipSpace(text, start)
  const isList = text[open] === '['
  if (!isList && text[open] !== '{') return children
  let depth = 0
  for (let at = open; ; at++) {
    at = matchFrom(SYNTAX, text, at)!.index
    const character = text[at]
    if (character === '"') at = endOfString(text, at)
    else if (character === '[' || character === '{') depth++
    else if (character !== ',' && --depth === 0) return children
    if (depth > 1 || (character !== ',' && at !== open)) continue
    const next = skipSpace(text, at + 1)
    if (isList) children.set(String(children.size), next)
    else if (text[next] === '"') {
      const end = endOfString(text, next) + 1
      children.set(JSON.parse(text.slice(next, end)) as string, skipSpace(text, text.indexOf(':', end) + 1))
    }
  }
}

function skipSpace(text: string, from: number): number {
  let at = from
  while (text.charCodeAt(at) <= 32) at++
  return at
}

/** The offset of the closing quote. */
function endOfString(text: string, start: number): number {
  let at = start + 1
  while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at
}
