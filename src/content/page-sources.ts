import { dataFilePages } from './data-pages.js'
import { markdownFilePages } from './file-pages.js'
import type { PageSource, PageSourceContext } from './page-source.js'
import type { PageFile } from './page.js'

/** The first that accepts a mount gives its pages. */
export const PAGE_SOURCES: PageSource[] = [dataFilePages, markdownFilePages]

/** The pages of every mount, drafts included. `others` are sources from later folders of src/. */
export async function findPages(context: PageSourceContext, others: PageSource[] = []): Promise<PageFile[]> {
  const found: PageFile[][] = []
  for (const mount of context.mounts) {
    const source = [...others, ...PAGE_SOURCES].find(({ accepts }) => accepts(mount))
    found.push((await source?.read(mount, context)) ?? [])
  }
  return found.flat()
}
