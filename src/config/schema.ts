import * as z from 'zod/mini'

const text = (fallback = ''): z.ZodMiniDefault<z.ZodMiniString<string>> => z._default(z.string(), fallback)
const flag = (fallback: boolean): z.ZodMiniDefault<z.ZodMiniBoolean<boolean>> => z._default(z.boolean(), fallback)
const list = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniArray<Item>> =>
  z._default(z.array(item), [])
const map = <Item extends z.ZodMiniType>(item: Item): z.ZodMiniDefault<z.ZodMiniRecord<z.ZodMiniString, Item>> =>
  z._default(z.record(z.string(), item), () => ({}))
const table = <Shape extends z.core.$ZodShape>(shape: Shape): z.ZodMiniPrefault<z.ZodMiniObject<Shape>> =>
  z.prefault(z.object(shape), {} as never)
const matching = (pattern: RegExp, expected: string): z.ZodMiniString<string> =>
  z.string().check(z.regex(pattern, expected))

export const WEB_URL = /^(https?:\/\/[^\s/?#]+[^?#]*)?$/i

export const LANGUAGE_CODE = /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i

const webUrl = matching(WEB_URL, 'a URL such as "https://example.com/docs"')
const filled = matching(/\S/, 'text that is not empty')
const colour = matching(/^#([\da-f]{3}){1,2}$/i, 'a colour such as "#0f766e"')
const look = z._default(z.enum(['default', 'minimal']), 'default')
const links = list(z.object({ title: text(), url: text(), icon: text() }))

/** Every key of `config.toml`, with its default. */
export const configSchema = z.object({
  import: z.optional(z.union([z.boolean(), filled], "the path of another generator's config, or false")),
  site_name: z.optional(z.string()),
  base_path: z.optional(z.string()),
  site_url: z.optional(webUrl),
  repo_url: z.optional(webUrl),
  lang: z._default(matching(LANGUAGE_CODE, 'a language code such as "en" or "pt-BR"'), 'en'),
  infer_navigation: z.optional(z.boolean()),
  logo: text(),
  favicon: text(),
  footer_text: text(),
  disable_moat_citation: flag(false),
  links,
  topnav: links,
  topnav_more: links,
  footer_links: links,
  extra: map(z.unknown()),
  strings: map(z.string()),
  // These are checked before the rest, whose strings may use the variables that they declare.
  env: map(z.unknown()),
  theme: table({
    accent: z.optional(colour),
    logo_background: z.optional(colour),
    css: z._default(z.union([z.string(), z.array(z.string())], 'a path, or a list of paths'), []),
    navbar: look,
    footer: look,
    tabs: flag(false),
  }),
  highlight: table({ light: text(), dark: text() }),
  ui: table({
    enabled: flag(true),
    assets: z._default(z.enum(['vendored', 'cdn']), 'vendored'),
    stylesheet: text(),
    script: text(),
    disable_script: flag(false),
  }),
  announcement: table({ text: text() }),
  analytics: table({
    google: z._default(matching(/^([A-Z]{1,2}-[A-Z\d-]+)?$/i, 'a measurement ID such as "G-ABC123XYZ"'), ''),
    plausible: z._default(matching(/^[\p{L}\d.,_-]*$/u, 'a domain such as "docs.example.com"'), ''),
  }),
  search: table({
    enabled: flag(true),
    synonyms: z._default(
      z.union(
        [z.array(z.array(z.string())), z.record(z.string(), z.union([z.string(), z.array(z.string())]))],
        'groups of words, such as [["folder", "directory"]]',
      ),
      [],
    ),
  }),
  feed: table({ enabled: flag(false), link: text(), title: text() }),
  agents: z.optional(z.object({ enabled: flag(true), full: flag(false) })),
  organization: table({ name: text(), url: text(), logo: text(), same_as: list(z.string()) }),
  check: table({ ignore: list(z.string()) }),
  python: table({ paths: list(z.string()), options: map(z.unknown()) }),
  redirects: map(filled),
  sections: list(
    z.object({
      source: filled,
      base_url: z.optional(z.string()),
      type: z._default(z.enum(['docs', 'blog', 'custom', 'openapi']), 'docs'),
      title: z.optional(z.string()),
      layout: z.optional(z.string()),
    }),
  ),
  versions: list(
    z.object({
      title: filled,
      url: z.optional(matching(/^(\/(?!\/)|https?:\/\/)/i, 'a URL that starts with / or https://')),
      ref: z.optional(filled),
    }),
  ),
  current_version: text(),
  version_tags: text(),
  version_limit: z._default(z.int().check(z.gte(0, 'zero or more')), 5),
  form: table({ action: text() }),
  default_site: z.optional(z.string()),
  // The other keys of these tables override the config's, and are checked once they have.
  sites: map(z.looseObject({ hostname: z.string(), exclude: list(z.string()) })),
  languages: map(z.looseObject({ label: z.optional(filled) })),
})

export type Settings = z.output<typeof configSchema>
