import type { Config } from '../config/config.js'
import { NOT_FOUND_URL } from '../content/page.js'
import { joinPath, parentPath } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely, encodePath, splitUrl } from '../formats/url.js'
import type { Place } from '../problems/problem.js'
import { Problems } from '../problems/problems.js'
import { urlKey } from './page-index.js'

export interface RedirectRule {
  from: string
  to: string
  /** It stands for each page whose URL starts with `to`, as `/old/* /new/:splat` does. */
  isPrefix?: boolean
  place: Place
}

/** Each may add a file for every page. */
const MAX_PREFIX_RULES = 20
const PATH = /^(?!.*\/(?::|\.\.?(?:\/|$)))\/(?!\/)[^*?#]*$/
const TARGET = /^(?:https?:\/\/|\/(?!\/))(?!.*\/:[a-z])/i

/**
 * The rules of the site's `_redirects` files that a page can carry out. Netlify and Cloudflare read those, and Pages
 * does not. `pageUrls` gives those of every language.
 */
export function redirectRules(
  tree: FileTree,
  config: Config,
  pageUrls: () => string[],
  problems: Problems,
): RedirectRule[] {
  const { folder, imported, staticFolders, languagePath } = config
  const atRoot = staticFolders.filter(({ url }) => joinPath(url) === '').map((one) => one.folder)
  const folders = new Set([
    folder,
    joinPath(folder, 'public'),
    ...atRoot,
    ...(imported ? [parentPath(imported.file)] : []),
  ])
  const files = [...folders].map((one) => joinPath(one, '_redirects')).filter((file) => tree.kind(file) === 'file')
  return files.flatMap((file) => {
    const { rules, others } = parseRedirectRules(
      new Problems().attempt(() => readText(tree, file, problems)) ?? '',
      file,
    )
    if (others.length > 0) {
      const count = others.length === 1 ? 'this rule needs' : `this rule and ${others.length - 1} more need`
      const fix =
        'Pages has no rewrites or conditions, and a wildcard redirects only where ":splat" leads to a page. Give any other old URL a rule of its own.'
      problems.note({ file, line: others[0] }, `${count} a server to work in full`, fix)
    }
    return rules
      .flatMap((rule) => (rule.isPrefix ? expand(rule, pageUrls()) : rule))
      .filter(({ from }) => from.startsWith(`${languagePath}/`))
  })
}

function expand({ from, to, place }: RedirectRule, urls: string[]): RedirectRule[] {
  const start = decodeLoosely(to)
  return urls
    .filter((url) => url.startsWith(start) && !url.endsWith(NOT_FOUND_URL))
    .map((url) => ({ from: from + encodePath(url.slice(start.length)), to: encodePath(url), place }))
}

/** `others` has the lines of the rules that are not plain. */
export function parseRedirectRules(text: string, file: string): { rules: RedirectRule[]; others: number[] } {
  const rules = new Map<string, RedirectRule>()
  const others: number[] = []
  let prefixesLeft = MAX_PREFIX_RULES
  for (const [index, row] of text.split('\n').entries()) {
    const [written = '', target = '', status = '301', ...conditions] = row
      .replace(/(^|\s)#.*/, '')
      .trim()
      .split(/\s+/)
    if (!written || (status === '404' && /\/404(\.html|\/)?$/.test(target))) continue
    // `/old*` matches `/old` too.
    const [from, to] = written.endsWith('*') ? [written.slice(0, -1), target.replace(':splat', '')] : [written, target]
    const isPlain = PATH.test(from) && TARGET.test(to) && /^30[12378]!?$/.test(status) && conditions.length === 0
    if (!isPlain || from !== written) others.push(index + 1)
    const isPrefix = from !== written && /^\/[^?#]*:splat$/.test(target) && prefixesLeft-- > 0
    const key = isPrefix ? written : fileKey(from)
    // The first rule that matches is the one that counts.
    if (isPlain && (isPrefix || from !== '/') && !rules.has(key))
      rules.set(key, { from, to, isPrefix, place: { file, line: index + 1 } })
  }
  return { rules: withoutLoops([...rules.values()]), others }
}

function fileKey(path: string): string {
  return path.replace(/\/$/, '')
}

/** A server may tell `/a` from `/a/` and `/a.html`. Here they would lead to each other. */
function withoutLoops(rules: RedirectRule[]): RedirectRule[] {
  const next = new Map<string, string>()
  return rules.filter(({ from, to, isPrefix }) => {
    if (isPrefix) return true
    const [start, target] = [urlKey(from), urlKey(splitUrl(to).path)]
    let at: string | undefined = target
    for (let hops = 0; at !== undefined && at !== start && hops < 100; hops++) at = next.get(at)
    if (at !== undefined) return false
    next.set(start, target)
    return true
  })
}
