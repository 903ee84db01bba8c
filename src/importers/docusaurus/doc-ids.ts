import type { PageFacts } from '../../config/conventions.js'
import { fileName, joinPath, parentPath } from '../../files/paths.js'

/** What gives a doc its id and its URL. */
export type DocFile = Pick<PageFacts, 'file' | 'stem' | 'fields'>

export interface DocRules {
  /** The URL of the docs, without a slash at its end. */
  url: string
  parsesNumberPrefixes: boolean
}

/** `01-intro` has a position and a name. Dates and versions have none. */
export function splitNumberPrefix(
  name: string,
  { parsesNumberPrefixes }: DocRules,
): { name: string; position?: number } {
  const [, number, rest] =
    (parsesNumberPrefixes && !/^\d+[-_.]\d/.test(name) && /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(name)) || []
  return rest === undefined ? { name } : { name: rest, position: Number(number) }
}

export function textField({ fields }: Pick<DocFile, 'fields'>, key: string): string | undefined {
  const value = fields[key]
  return (typeof value === 'string' && value !== '') || typeof value === 'number' ? String(value) : undefined
}

export function idOf(doc: DocFile, rules: DocRules): string {
  const keepsPrefixes = doc.fields.parse_number_prefixes === false
  const names = doc.stem.split('/').map((name) => (keepsPrefixes ? name : splitNumberPrefix(name, rules).name))
  return [...names.slice(0, -1), textField(doc, 'id') ?? names.at(-1)].join('/')
}

/** Whether a doc stands for its folder: by being its index or README, or by having its name. */
export function isCategoryIndex({ stem }: DocFile): boolean {
  return ['index', 'readme', fileName(parentPath(stem)).toLowerCase()].includes(fileName(stem).toLowerCase())
}

/** It ends in a slash only where Docusaurus's does. */
export function docUrl(doc: DocFile, rules: DocRules): string {
  const [id, slug] = [idOf(doc, rules), textField(doc, 'slug')]
  const path =
    slug === undefined
      ? isCategoryIndex(doc)
        ? `${parentPath(id)}/`
        : id
      : slug.startsWith('/')
        ? slug
        : `${parentPath(id)}/${slug}`
  return `${rules.url}/${joinPath(path)}${path.endsWith('/') ? '/' : ''}`.replace(/\/+/g, '/')
}
