import type { OptionalSyntax } from '../../config/optional-syntax.js'
import { fileName, joinPath } from '../../files/paths.js'
import type { Selection } from './selection.js'

type Ranges = Selection['ranges']

/** An include with the stretch of its line that it replaces. */
interface FoundInclude extends Selection {
  start: number
  end: number
  written: string
  paths: string[]
  info?: string
}

const BANG =
  /\{!([>-]?) *([^\s{}![\]][^{}![\]]{0,300}?) *(?:\[ln:([\d, -]{1,200})\] *)?!(?: *lines=([\d -]{1,200}))?\}/g
const SAMPLE = /^([ \t>]*)\{\* +(\S{1,300})(.{0,300}) \*\}[ \t]*$/

function rangesOf(written: string | undefined): Ranges {
  const ranges = written?.match(/[^\s,]+/g)?.map((range) => range.split(/[:-]/).map((end) => Number(end) || undefined))
  return ranges?.map((range) => [range[0], range.at(-1)])
}

/** The marked lines, counted within the lines that are shown. */
function markedLines(marked: Ranges = [], shown: Ranges = [[1, undefined]]): string {
  let above = 0
  const ranges = shown.flatMap(([first = 1, last = Infinity]) => {
    const shift = above - first + 1
    above += last - first + 1
    return marked
      .map(([from = 1, to = from]) => [Math.max(from, first), Math.min(to, last)] as const)
      .flatMap(([from, to]) => (from <= to ? `${from + shift}-${to + shift}` : []))
  })
  return ranges.length > 0 ? ` {${ranges.join(',')}}` : ''
}

/** `{* app.py ln[1:9] hl[3] title["main.py"] *}`, which shows a file as code. */
function findSample(line: string, folder: string): FoundInclude[] {
  const [, indent = '', written, options = ''] = SAMPLE.exec(line) ?? []
  if (!written) return []
  const option = (name: string): string | undefined => new RegExp(`\\b${name}\\[([^\\]]*)\\]`).exec(options)?.[1]
  const ranges = rangesOf(option('ln'))
  const title = option('title') ? ` title=${option('title')}` : ''
  const info = `${fileName(written).split('.').at(-1)}${markedLines(rangesOf(option('hl')), ranges)}${title}`
  return [{ start: indent.length, end: line.length, written, paths: [joinPath(folder, written)], ranges, info }]
}

/** `{!file!}` of markdown-include and mdx_include, and `{* file *}`. */
export function findPythonIncludes(prose: string, isCode: boolean, syntax: OptionalSyntax): FoundInclude[] {
  const { includeFolder, sampleFolder } = syntax
  const samples = sampleFolder === undefined || isCode ? [] : findSample(prose, sampleFolder)
  if (includeFolder === undefined || samples.length > 0) return samples
  return [...prose.matchAll(BANG)]
    .filter(({ index }) => prose[index - 1] !== '\\')
    .map(({ 0: whole, 2: written = '', 3: sliced, 4: listed, index }) => ({
      start: index,
      end: index + whole.length,
      written,
      paths: [joinPath(includeFolder, written)],
      ranges: rangesOf(sliced ?? listed),
    }))
}
