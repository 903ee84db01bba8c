import ignore, { type Ignore } from 'ignore'
import { correctLink, namesIn } from '../content/correct-link.js'
import type { Page } from '../content/page.js'
import { joinPath } from '../files/paths.js'
import { NEVER_PUBLISHED } from '../files/private.js'
import { decodeLoosely, splitUrl } from '../formats/url.js'
import type { History } from '../git/history.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'
import type { Anchors } from './anchors.js'
import { suggestPath, withAnchor, withScheme } from './suggest.js'
import type { LinkOrigin, Target, Targets, TargetSources } from './targets.js'

/** A URL and where it stands: in a page, its front matter or the config. */
export interface Reference extends Place {
  kind: 'link' | 'image'
  written: string
}

export interface DeadLinkSources extends TargetSources {
  pages: Page[]
  history: History
  problems: Problems
  anchorsOf: (page: Page) => Anchors
}

// Each suggestion compares many names. Past this many dead links, finding more of them helps nobody.
const MAX_SUGGESTIONS = 1000
const ALWAYS_LIVE = /^(top$|$|:~:)/i

const WITHHELD = {
  draft: ['leads to a draft, which is not published', 'Remove the link, or the page\'s "draft: true".'],
  excluded: [
    'leads to a file that this site leaves out',
    'Give the site its own copy of the linking page, or list the link in its check.ignore.',
  ],
  private: ['leads to a file that is never published', NEVER_PUBLISHED],
} as const

/** Warns of links that lead nowhere, with what each most likely meant. */
export class DeadLinks {
  readonly #sources: DeadLinkSources
  readonly #targets: Targets
  readonly #ignored: Ignore
  readonly #unknownAnchors: { reference: Reference; page: Page; anchor: string }[] = []
  #suggestionsLeft = MAX_SUGGESTIONS
  #names: string[] | undefined

  constructor(sources: DeadLinkSources, targets: Targets) {
    this.#sources = sources
    this.#targets = targets
    // To git, a pattern for an anchor would be a comment.
    const patterns = sources.config.check.ignore.map((pattern) => pattern.replace(/^#/, '\\#'))
    this.#ignored = ignore({ allowRelativePaths: true, ignorecase: false }).add(patterns)
  }

  /** Whether the config's `check.ignore` lists any of these spellings of a link. */
  isIgnored(...paths: (string | undefined)[]): boolean {
    const forms = paths.flatMap((path) => (path === undefined ? [] : [path, `${path.replace(/\/$/, '')}/index.html`]))
    return forms.some((path) => this.#ignored.ignores(path.replace(/^(\.?\/)+/, '') || 'index.html'))
  }

  warn(reference: Reference, reason: string, fix?: string, correction?: string): void {
    this.#sources.problems.deadLink(reference, `${reference.kind} to "${reference.written}" ${reason}`, fix, correction)
  }

  /** `target` is what the path names, if that is something which the site does not have. */
  reportPath(reference: Reference, path: string, target: Target | undefined, origin: LinkOrigin): void {
    if (target?.type === 'withheld') {
      const [reason, fix] = WITHHELD[target.reason]
      return this.warn(reference, reason, fix)
    }
    if (target?.type === 'remote') {
      const reason = "is not part of the site, and the repository's URL is unknown"
      return this.warn(reference, reason, 'Set repo_url in config.toml.')
    }
    const { meant = withScheme(path), correction } = this.suggesting(() => this.#guess(reference, path, origin)) ?? {}
    this.warn(reference, 'has no target', meant && `Did you mean "${meant}"?`, correction)
  }

  /** Keeps an anchor that its page's Markdown lacks for `checkAnchors`. */
  checkAnchorLater(page: Page, anchor: string, referenceOf: () => Reference): void {
    if (!ALWAYS_LIVE.test(anchor)) this.#unknownAnchors.push({ reference: referenceOf(), page, anchor })
  }

  /** Call once every page is laid out: shortcodes and layouts have anchors too. */
  checkAnchors(hasOtherAnchor: (page: Page, id: string) => boolean): void {
    for (const { reference, page, anchor } of this.#unknownAnchors.splice(0)) {
      if (hasOtherAnchor(page, anchor) || this.isIgnored(page.url, reference.written, `#${anchor}`)) continue
      const anchors = this.#sources.anchorsOf(page)
      const match = this.suggesting(() => anchors.nearest(anchor))
      const correction = match && anchors.isCertainFor(anchor, match) ? withAnchor(reference.written, match) : undefined
      this.warn(reference, 'has no such anchor on that page', match && `Did you mean "#${match}"?`, correction)
    }
  }

  suggesting<Suggestion>(suggest: () => Suggestion): Suggestion | undefined {
    return this.#suggestionsLeft-- > 0 ? suggest() : undefined
  }

  /** `correction` is the whole link, where there is no doubt. */
  #guess(reference: Reference, path: string, origin: LinkOrigin): { meant?: string; correction?: string } {
    const { config, tree, index, anchorsOf } = this.#sources
    const [folder = ''] = origin.folders
    const correction = this.#correct(reference, origin)
    const meant = correction ? splitUrl(correction).path : suggestPath(path, folder, config.folder, tree, index)
    // `../ru/a.md` in `a.md` does not mean the page itself.
    if (!meant || joinPath(folder, meant) === reference.file) return { correction }
    // Nor does a link mean a namesake that lacks its anchor.
    const [{ anchor }, page] = [splitUrl(reference.written), index.atFile(joinPath(folder, meant))]
    const lacksAnchor = !correction && anchor && page && !anchorsOf(page).find(decodeLoosely(anchor))
    return lacksAnchor ? {} : { meant, correction }
  }

  #correct({ written, file }: Reference, origin: LinkOrigin): string | undefined {
    const { tree, history, config, pages, index } = this.#sources
    this.#names ??= namesIn(pages.flatMap(({ url, source }) => [url, source?.file ?? '']))
    return correctLink(written, {
      tree,
      history,
      file,
      starts: written.startsWith('/') ? [config.folder, ''] : origin.folders,
      names: this.#names,
      targetOf: (path) => {
        const target = this.#targets.find(path, origin)
        return target?.type === 'page' ? target.page : target?.type === 'withheld' ? undefined : JSON.stringify(target)
      },
      isPageName: (name) => index.named(name).length > 0,
    })
  }
}
