import { decodeLoosely, encodePath, type Location, withEndSlashes } from '../formats/url.js'
import { UserError } from '../problems/problems.js'
import { WEB_URL } from './schema.js'

export interface LocationSource {
  basePath?: string
  siteUrl?: string
}

/** Takes each part from the first source that gives it. A site URL gives a base path too. */
export async function resolveLocation(
  sources: LocationSource[],
  fallbackUrl?: () => Promise<string | undefined>,
): Promise<Location> {
  if (fallbackUrl && sources.every(({ siteUrl }) => siteUrl === undefined)) {
    sources = [...sources, { siteUrl: await fallbackUrl() }]
  }
  const siteUrl = parseSiteUrl(sources.find((source) => source.siteUrl !== undefined)?.siteUrl)
  const first = sources.find((source) => source.basePath !== undefined || source.siteUrl)
  return { basePath: parseBasePath(first?.basePath ?? siteUrl?.pathname ?? ''), origin: siteUrl?.origin }
}

function parseSiteUrl(written: string | undefined): URL | undefined {
  if (!written) return undefined
  if (WEB_URL.test(written) && URL.canParse(written)) return new URL(written)
  throw new UserError(`the site URL "${written}" is not an http or https URL`, {
    fix: 'Write it like https://example.com/docs.',
  })
}

export function isPlainPath(written: string): boolean {
  return !/:\/|[?#\\]|\/\.\.?\//.test(decodedPath(written))
}

function decodedPath(written: string): string {
  return withEndSlashes(decodeLoosely(written.trim()).replace(/^\.(\/|$)/, ''))
}

function parseBasePath(written: string): string {
  if (!isPlainPath(written)) {
    const fix = 'Write it like /docs. A full URL belongs in the site URL.'
    throw new UserError(`the base path "${written}" is not a plain path`, { fix })
  }
  return encodePath(decodedPath(written).slice(0, -1))
}
