import type { Page } from '../content/page.js'
import { makeBody } from '../layout/body.js'
import { resolveChrome } from '../layout/chrome.js'
import { loadData } from '../layout/site-data.js'
import { oncePer, type SiteView } from '../layout/view.js'
import { Publisher } from '../links/publisher.js'
import type { RenderedMarkdown } from '../markdown/rendered.js'
import type { Edition } from './edition.js'
import { linkEdition } from './link.js'
import { alternativesOf } from './variants/alternatives.js'
import type { Variants } from './variants/variants.js'

/** What layouts and outputs see of each edition of one root. */
export function viewsOf(variants: Variants): SiteView[] {
  const views: SiteView[] = []
  for (const edition of variants.languages) views.push(viewOf(edition, variants, views))
  return views
}

function viewOf(edition: Edition, variants: Variants, languages: SiteView[]): SiteView {
  const { root, tree, config, files, content, history, templates, layouts, assets, strings } = edition
  const { problems } = root
  const [first] = languages
  const publisher = new Publisher(tree, config, files)
  const renderedOf = ({ source }: Page): RenderedMarkdown | undefined => source && edition.rendered.get(source.file)
  const { links, redirects } = linkEdition(edition, variants, { publisher, shared: first?.publisher, renderedOf })
  const { data, files: dataFiles } = loadData(tree, config.folder, problems)
  const chrome = oncePer(() => resolveChrome(tree, config, links, strings, problems))
  const templateFiles = Object.values(templates).flatMap((kind) => [...kind.values()].map(({ file }) => file))

  const view: SiteView = {
    ...content,
    config,
    tree,
    files,
    publisher,
    layouts,
    assets,
    strings,
    links,
    redirects,
    data,
    problems,
    languages,
    python: edition.python,
    alternatives: alternativesOf(edition, variants),
    envScope: { site: root.domain?.key, language: first && config.lang, ref: root.oldVersion?.ref },
    designFiles: [config.files, templateFiles, dataFiles].flat(),
    markdownCopies: new Map(),
    get chrome() {
      return chrome(config)
    },
    renderedOf,
    bodyOf: oncePer((page) => makeBody(view, page)),
    updatedOn: ({ source }) => source && history.updated.get(source.realFile)?.day,
  }
  return view
}
