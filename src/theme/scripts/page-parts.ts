import { all } from './page.js'

/** The elements whose content differs from page to page. */
const REGIONS = 'main, .ui-sidebar, .ui-links, .ui-tabs'
const METADATA =
  'title, [name=description], [name=robots], [name^=twitter], [property], [rel=canonical], [rel=alternate], [rel=describedby], [type$="ld+json"]'
/** Anything that runs code, or works only in a document that the browser has loaded itself. */
const NEEDS_LOAD =
  'script:not([type$="ld+json"], head > :is([src*="/_theme/theme."], [src$="/_env.js"], [data-analytics])), ' +
  'base, noscript, template, iframe, object, embed, video, audio, [http-equiv=refresh i], .ui-nearest, main :is(link, [autofocus])'
const EVENT_HANDLER = /<[^<>]*\son\w+\s*=/i

/** What is one page's own. */
export interface PageParts {
  metadata: Element[]
  regions: Node[][]
}

export interface ParsedPage extends PageParts {
  /** All the rest of the document. Two pages can take each other's place only if this is the same. */
  shell: string
}

/** Nothing if the page must be loaded in the ordinary way. */
export function parsePage(html: string | undefined): ParsedPage | undefined {
  if (!html || EVENT_HANDLER.test(html)) return undefined
  const page = new DOMParser().parseFromString(html, 'text/html')
  if (page.querySelector(NEEDS_LOAD)) return undefined
  return { ...takeParts(page), shell: page.documentElement.outerHTML.replace(/\s/g, '') }
}

/** Shows these parts, and returns those that were shown until now. */
export function swapParts({ metadata, regions }: PageParts): PageParts {
  const old = takeParts(document)
  document.head.append(...metadata)
  all(REGIONS).forEach((region, index) => region.append(...(regions[index] ?? [])))
  return old
}

function takeParts(page: Document): PageParts {
  const metadata = all(METADATA, page.head)
  for (const tag of metadata) tag.remove()
  // One region inside another leaves with it.
  const regions = all(REGIONS, page).flatMap((region) => {
    if (!region.isConnected) return []
    const children = [...region.childNodes]
    region.replaceChildren()
    return [children]
  })
  return { metadata, regions }
}
