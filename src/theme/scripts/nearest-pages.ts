import type { Result } from '../../search/result.js'
import { decoded, element } from './page.js'
import { searchAt } from './search-client.js'
import { placeOf } from './search-results.js'

const MOST_PAGES = 4

/** On the 404 page: what the words of the missing URL find. Its last name says most, so that is tried first. */
export async function suggestPages(list: HTMLElement, root: string): Promise<void> {
  const path = decoded(location.pathname.slice(root.length)).replace(/(\/index)?\.(html?|mdx?|php)$/i, '')
  const names = path
    .split('/')
    .map((name) => name.replace(/[-_.+]/g, ' '))
    .filter((name) => name.trim() && name !== '404')
  const engine = searchAt(root)
  const find = (words: string[]): Promise<Result[]> =>
    engine.search(`${words.join(' ')} `, MOST_PAGES).then(
      ({ results }) => results,
      () => [],
    )
  const byName = await find(names.slice(-1))
  const results = byName.length ? byName : await find(names)
  for (const result of results) {
    list.append(
      element(
        'a',
        { href: root + result.url.replace(/#.*/, '') },
        element('b', {}, result.title),
        ' ',
        ...placeOf(result),
      ),
    )
  }
  list.hidden = !results.length
}
