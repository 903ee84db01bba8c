import type { FilterImplOptions } from 'liquidjs'
import MarkdownIt from 'markdown-it'
import { fileName, joinPath, parentPath } from '../../files/paths.js'
import type { Fields } from '../../formats/document.js'
import { encodePath, isExternal } from '../../formats/url.js'
import { asText } from '../../formats/values.js'
import { escapeHtml } from '../../html/escape.js'
import { fenceFor } from '../../markdown/fences.js'
import { dedent } from '../../markdown/lines.js'
import type { Problems } from '../../problems/problems.js'
import type { LiquidDialect, TagCall } from '../liquid/dialect.js'
import { stringify } from '../liquid/mapped-output.js'
import type { JekyllDocument } from './documents.js'
import type { JekyllSite } from './site.js'

const INCLUDE = /^((?:\{\{[^{}]*\}\}|\S)+)(.*)$/s
const PARAMETER = /(?<![\w-])([\w-]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|(\S+))/g
const URL_STARTS_HERE = /(?:\]\(\s*<?|\]:\s*|\b(?:href|src|poster)\s*=\s*["']?)$/

const plainMarkdown = new MarkdownIt({ html: true })

/** Where the config says that the site is served. `baseurl` has no slash at its end. */
export function formerLocation({ config }: JekyllSite): { url: string; baseurl: string } {
  const baseurl = (asText(config.baseurl) ?? '').replace(/^\/*/, '/').replace(/\/$/, '')
  return { url: (asText(config.url) ?? '').replace(/\/$/, ''), baseurl }
}

/** The tags and filters that Jekyll adds to Liquid. */
export function jekyllDialect(site: JekyllSite, documents: JekyllDocument[], problems: Problems): LiquidDialect {
  const { url, baseurl } = formerLocation(site)
  const urls = new Map(documents.map((document) => [document.path, document.url]))
  const posts = documents.filter(({ collection }) => collection?.label === 'posts')
  const postUrls = new Map(posts.map((post) => [fileName(post.path).replace(/\.\w+$/, ''), post.url]))
  const relative = (path: string): string => (isExternal(path) ? path : baseurl + path.replace(/^\/?/, '/'))

  const include = (folderOf: (call: TagCall) => string) => (call: TagCall) => {
    const [, written = '', parameters = ''] = INCLUDE.exec(call.args) ?? []
    const name = call.interpolate(written).trim()
    if (call.include(joinPath(folderOf(call), name), { include: parametersOf(parameters, call) })) return
    const fix = `If it comes with the theme, copy it to ${folderOf(call) || '.'}/, or remove the tag.`
    problems.warnOnce(`include ${name}`, call.place, `include of "${name}" has no target`, fix)
  }
  const fromIncludes = include(() => joinPath(site.folder, asText(site.config.includes_dir) ?? '_includes'))
  // With no such page, the path is written as it is, and reported like any dead link.
  const link = (find: (name: string) => string | undefined) => (call: TagCall) => {
    const name = joinPath(call.interpolate(call.args))
    call.write(encodePath(find(name) ?? `/${name}`))
  }

  return {
    options: { jekyllWhere: true },
    tags: {
      include: fromIncludes,
      include_cached: fromIncludes,
      include_relative: include(({ place }) => parentPath(place.file)),
      link: link((name) => urls.get(name) ?? urls.get(joinPath(asText(site.config.collections_dir) ?? '', name))),
      post_url: link((name) => postUrls.get(fileName(name))),
      highlight,
      gist: ({ args, write }) => write(`<https://gist.github.com/${args.split(/\s/)[0]}>`),
      tabs: ({ body, write }) => write(body()),
      tab: ({ args, body, write }) => write(`\n::::: tab ${args.replace(/^\S+\s+/, '')}\n${body()}\n:::::\n`),
      // Every page has these in its head.
      seo: () => {},
      feed_meta: () => {},
    },
    blocks: ['highlight', 'tabs', 'tab'],
    filters: {
      relative_url: (path) => relative(stringify(path)),
      absolute_url: (path) => (isExternal(stringify(path)) ? '' : url) + relative(stringify(path)),
      markdownify: (text) => markdownify(stringify(text)),
      divided_by: dividedBy,
      smartify: stringify,
    },
    print(value, { before, next }) {
      const text = stringify(value)
      if (!URL_STARTS_HERE.test(before.slice(-20))) return text
      // A link to the site's own URL must stay in this build, which may be a preview or on another host.
      const path = withoutPrefix(withoutPrefix(text, url), baseurl)
      return path === '' && /^[)"'#]/.test(next) && text !== '' ? '/' : path
    },
  }
}

/** For Markdown that is put into HTML. It knows CommonMark and tables, and none of our dialects. */
export function markdownify(text: string): string {
  return plainMarkdown.render(text)
}

/** Ruby divides whole numbers without a remainder. JavaScript cannot tell `2.0` from `2`, so the tag's text must. */
const dividedBy: FilterImplOptions = function (dividend, divisor) {
  const [a, b] = [Number(dividend), Number(divisor)]
  const { input, begin, end } = this.token
  const isWhole =
    Number.isInteger(a) && Number.isInteger(b) && !/\d\.\d/.test(input.slice(input.lastIndexOf('{', begin), end))
  return isWhole ? Math.floor(a / b) : a / b
}

function withoutPrefix(text: string, prefix: string): string {
  return `${text}/`.startsWith(`${prefix}/`) ? text.slice(prefix.length) : text
}

function parametersOf(written: string, call: TagCall): Fields {
  const entries = [...written.matchAll(PARAMETER)].map(([, name = '', double, single, variable = '']) => {
    return [name, (double ?? single)?.replace(/\\(["'])/g, '$1') ?? call.evaluate(variable)] as const
  })
  return Object.fromEntries(entries)
}

function highlight({ args, before, body, place, write }: TagCall): void {
  const code = body().replace(/^[ \t]*\n|\n[ \t]*$/g, '')
  if (/\.html?$/.test(place.file)) return write(`<pre><code>${escapeHtml(code)}</code></pre>`)
  const lines = dedent(code.split('\n').map((text) => ({ ...place, text }))).map(({ text }) => text)
  const fence = fenceFor(lines)
  const info = args.replace('mark_lines', 'hl_lines').replaceAll('`', '')
  const isAlone = /^[ \t>]*$/.test(before)
  const indent = isAlone ? before : ''
  write((isAlone ? '' : '\n') + [fence + info, ...lines, fence].join(`\n${indent}`) + (isAlone ? '' : '\n'))
}
