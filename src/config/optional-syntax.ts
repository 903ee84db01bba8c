/** The repository that `#12` and `@name` refer to. */
export interface RepositoryLinks {
  /** `https://github.com` */
  host: string
  /** `owner/name`, or empty. */
  repository: string
  /** `#12`, `owner/name#12`, `@name` and commit hashes are links. */
  expands: boolean
  /** A bare URL of an issue or a commit is shown in that short form. */
  shortens: boolean
}

/** How Python-Markdown is set to turn a heading into an id. */
export interface SlugOptions {
  separator: string
  /** Letters of any script are kept. `exact` also keeps each space and hyphen, and `cased` the capitals too. */
  unicode?: 'collapsed' | 'exact' | 'cased'
}

/** Markdown that could be ordinary text, or contradicts CommonMark, and so is read only where an import asks for it. */
export interface OptionalSyntax {
  /** Python-Markdown's rules for HTML, tables, links and emphasis. */
  pythonRules?: boolean
  slugs?: SlugOptions
  /** Tabs have ids: numbers, or with `slugs` their labels, perhaps after the id of the heading above. */
  tabIds?: { slugs?: SlugOptions; underHeading: boolean }
  /** `[[words]]` is text, not a wiki link. */
  hasNoWikiLinks?: boolean
  /** A list item's content is indented by four columns, however wide its marker is. */
  fourColumnLists?: boolean
  /** `#Title` */
  unspacedHeadings?: boolean
  /** Each line end within a paragraph is a line break. */
  hardBreaks?: boolean
  /** `# (1)` in any code block, also without the exclamation mark. */
  codeAnnotations?: boolean
  /** `` `#!python print()` `` */
  inlineHighlighting?: boolean
  /** `^^inserted^^` and `x^2^` */
  carets?: boolean
  /** `H~2~O` */
  subscripts?: boolean
  /** `{++added++}`, `{--removed--}` and the rest of CriticMarkup. */
  criticMarkup?: boolean
  /** `(c)`, `-->` and `1/2` */
  smartSymbols?: boolean
  /** `[=80% "Label"]` */
  progressBars?: boolean
  /** `\(x\)` and `\[x\]`. Where they are `escaped`, they and the formula have Markdown's backslash escapes. */
  texDelimiters?: 'plain' | 'escaped'
  repositoryLinks?: RepositoryLinks
  /** Further names of `///` blocks that are callouts. */
  calloutBlocks?: string[]
  /** The site's own icons: the SVG for each `:name:`. */
  ownIcons?: Record<string, string>
  /** Where the paths of `--8<--` start. All of these are paths in the repository. */
  snippetFolders?: string[]
  /** Files that are included at the end of every page. */
  appendedFiles?: string[]
  /** Where the paths of `{!file!}` start. */
  includeFolder?: string
  /** Where the paths of `{* file *}` start. */
  sampleFolder?: string
}
