import { slug } from 'github-slugger'
import { headingLevels, type Line } from '../lines.js'

/** The part of a file that an include asks for. */
export interface Selection {
  region?: string
  /** The first and the last line, from 1; below 0 they count from the end. */
  ranges?: [first: number | undefined, last: number | undefined][]
}

/** The comments that mark a region with `#region`, `ANCHOR:` or `--8<-- [start:name]`. */
const MARKERS = [
  /^[ \t]*(?:\/\/|\/\*|<!--|#pragma|#|--|::|REM|\(\*|;+|%)?[ \t]?#?(?<edge>(?:end ?)?region)\b[ \t]*(?<name>[\w.*-]*\w)?[ \t*/)>-]*$/i,
  /\b(?<edge>ANCHOR(?:_END)?):[ \t]*(?<name>[\w-]+)/,
  /-8<-+[ \t]+\[[ \t]*(?<edge>start|end)[ \t]*:[ \t]*(?<name>[\w-]+)[ \t]*\]/,
]

function markerOf({ text }: Line): { name?: string; ends: boolean } | undefined {
  if (text.length > 300 || !/[#/<:]/.test(text)) return undefined
  for (const pattern of MARKERS) {
    const groups = pattern.exec(text)?.groups
    if (groups) return { name: groups.name, ends: /end/i.test(groups.edge!) }
  }
  return undefined
}

/** Undefined if the file has no such region or lines. */
export function select(lines: Line[], { region, ranges }: Selection): Line[] | undefined {
  const part = region === undefined ? lines : (markedRegion(lines, region) ?? section(lines, region))
  if (!part || !ranges) return part?.filter(({ text }) => !text.includes('-8<-') || !MARKERS[2]!.test(text))
  const picked = ranges.flatMap(([first = 1, last = part.length]) =>
    part.slice(first < 0 ? first : Math.max(0, first - 1), last < 0 ? part.length + last + 1 : last),
  )
  return picked.length > 0 ? picked : undefined
}

function markedRegion(lines: Line[], name: string): Line[] | undefined {
  let found: Line[] | undefined
  let depth = 0
  for (const line of lines) {
    const marker = markerOf(line)
    if (!marker) {
      if (depth > 0) found?.push(line)
    } else if (marker.name === name) {
      found ??= []
      depth = marker.ends ? 0 : 1
    } else if (depth > 0) {
      // An end without a name belongs to the innermost region.
      depth = marker.ends ? Math.max(marker.name ? 1 : 0, depth - 1) : depth + 1
    }
  }
  return found
}

/** What stands under the heading with this id. */
function section(lines: Line[], id: string): Line[] | undefined {
  const headings = headingLevels(lines).flatMap((depth, index) =>
    depth ? { index, depth, title: lines[index]!.text.slice(depth).trim() } : [],
  )
  const first = headings.find(({ title }) => title.endsWith(`{#${id}}`) || slug(title) === id)
  const next = first && headings.find(({ index, depth }) => index > first.index && depth <= first.depth)
  return first && lines.slice(first.index + 1, next?.index)
}

export function withoutFrontMatter(lines: Line[]): Line[] {
  const rule = lines[0]?.text.trimEnd()
  if ((rule !== '---' && rule !== '+++') || !/^(?:[\w"-]+ ?[:=]|#|---$)/.test(lines[1]?.text ?? '')) return lines
  const end = lines.findIndex(({ text }, index) => index > 0 && text.trimEnd() === rule)
  return lines.slice(end + 1)
}
