import type { Problem } from '../problems/problem.js'

/**
 * Rendering knows nothing of other pages, the base path or the site's language. It leaves slots for what depends on
 * them, so its result is plain data that can come from another thread, be cached, and serve many sites.
 */
export type Part = string | UrlSlot | ImageSize | WikiLink | CrossReference | ShortcodeCall | Phrase

/** The file and line that hold a piece of Markdown: the page's, or an included file's. */
export interface Origin {
  file: string
  line: number
}

/** The value of an `href`, `src` or `poster`, or one URL of a `srcset`. Other hosts' URLs get no slot. */
export interface UrlSlot extends Origin {
  type: 'url'
  kind: 'link' | 'image'
  /** As the author wrote it, with Markdown's escapes and HTML's entities undone. */
  written: string
}

/** The place inside an `<img>` without a size where ` width="…" height="…"` belongs. */
export interface ImageSize {
  type: 'size'
  image: UrlSlot
}

/** `[[target#fragment|label]]` */
export interface WikiLink extends Origin {
  type: 'wiki'
  /** All that stands before the bar, the fragment included. */
  target: string
  /** Plain text. */
  label: string
}

/** What stands before or after the label of `[label][name]`, where the name is an id on some page. */
export interface CrossReference extends Origin {
  type: 'reference'
  edge: 'start' | 'end'
  name: string
  /** `name` for `[name][]`. */
  labelIs?: 'code' | 'text' | 'name'
}

export interface ShortcodeCall extends Origin {
  type: 'shortcode'
  name: string
  args: Record<string, string>
  /** Empty for a self-closing call. */
  inner: Part[]
}

/** Words of our own, such as a callout's default title, which a site may translate. */
export interface Phrase {
  type: 'phrase'
  key: string
  english: string
}

export interface Heading {
  depth: number
  id: string
  /** Plain text. */
  text: string
  /** The heading's Markdown, from which some generators derive their ids. */
  source: string
}

export interface MarkdownSource {
  /** Without front matter; lines end in `\n`. */
  text: string
  file: string
  /** Where it shows in the docs, if its file lies elsewhere, as a translation's does. Includes may start there too. */
  shownAt?: string
  /** The line of the file at which `text` starts. */
  firstLine: number
  /** Where each line was written, if the text has been rewritten or generated. */
  origins?: Origin[]
  /** It is parsed without the dialects that include, call or run anything. */
  isCommonMark?: boolean
}

export interface RenderedMarkdown {
  html: Part[]
  /** The source with its includes resolved and with slots for URLs, wiki links and shortcodes. */
  markdown: Part[]
  /** In order, those of raw HTML too. */
  headings: Heading[]
  /** Every anchor that a link can reach. */
  ids: string[]
  /** The files that it tried to include, whether they exist or not. */
  includes: string[]
  hasDiagram: boolean
  /** Whether it depends on the variables. */
  readsEnv?: boolean
  problems: Problem[]
}
