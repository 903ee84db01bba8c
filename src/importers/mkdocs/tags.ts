import { stemOf } from '../../content/names.js'
import { addToGroup } from '../../formats/groups.js'
import { encodePath } from '../../formats/url.js'
import { escapeHtml } from '../../html/escape.js'
import { pythonMarkdownSlug } from '../../markdown/dialects/heading-ids.js'
import { FenceTracker } from '../../markdown/fences.js'
import { listItem, escapeLabel } from '../page-lists.js'
import type { Setting } from '../setting.js'
import { append, bodyLines, matterOf, type PageInWork, titleOf } from './lines.js'

const MARKER = /^(?:<!-- *material\/tags\b(.*)-->|\[TAGS\])\s*$/
/** On one page. */
const MAX_LISTS = 100

type Tagged = Map<string, PageInWork[]>

/** Material's tags plugin: fills each list of tags, and links each page's tags to the first list that has them. */
export function listTags(pages: PageInWork[], options: Setting): void {
  const tagged: Tagged = new Map()
  for (const page of pages) {
    for (const tag of tagsOf(page)) addToGroup(tagged, tag, page)
  }
  const tagsFile = stemOf(options.get('tags_file').text ?? '')
  const listedOn = new Map<string, PageInWork>()
  for (const page of pages) {
    const isTagsFile = page.facts.stem === tagsFile
    if (isTagsFile || /material\/tags|\[TAGS\]/.test(page.facts.body)) fillLists(page, isTagsFile, tagged, listedOn)
  }

  // A post's layout shows its tags.
  for (const page of pages.filter((one) => one.fields.layout !== 'post' && tagsOf(one).length > 0)) {
    if (matterOf(page).get('hide').texts.includes('tags')) continue
    const links = tagsOf(page).map((tag) => {
      const list = listedOn.get(tag)
      const name = escapeHtml(tag)
      return list ? `<a href="${linkTo(list)}#${idOf(tag)}" rel="tag">${name}</a>` : `<span>${name}</span>`
    })
    append(page, ['', `<p class="ui-tags">${links.join(' ')}</p>`])
  }
}

function tagsOf(page: PageInWork): string[] {
  const matter = matterOf(page)
  return matter.get('draft').flag ? [] : [...new Set(matter.get('tags').texts.map((tag) => tag.replace(/\s+/g, ' ')))]
}

function idOf(tag: string): string {
  return `tag:${pythonMarkdownSlug(tag, { separator: '-', unicode: 'exact' })}`
}

function linkTo({ facts }: PageInWork): string {
  return escapeHtml(encodePath(`/${facts.stem}.md`))
}

function fillLists(page: PageInWork, needsList: boolean, tagged: Tagged, listedOn: Map<string, PageInWork>): void {
  const fences = new FenceTracker()
  const lines = bodyLines(page)
  let count = 0
  const markers = lines.map(({ text }) => {
    const marker = fences.read(text) === 'prose' ? MARKER.exec(text) : null
    return marker && ++count <= MAX_LISTS ? marker : null
  })
  if (needsList && !markers.some(Boolean)) {
    lines.push({ ...lines.at(-1)!, text: '' })
    markers.push(MARKER.exec('[TAGS]'))
  }
  page.lines = lines.flatMap((line, index) => {
    const marker = markers[index]
    if (!marker) return line
    const shown = chosen(marker[1] ?? '', page, tagged)
    for (const [tag] of shown) if (!listedOn.has(tag)) listedOn.set(tag, page)
    return shown.flatMap(section).map((text) => ({ ...line, text }))
  })
}

/** By the marker's `{ include: [a], exclude: [b], scope: true }`. */
function chosen(settings: string, { facts }: PageInWork, tagged: Tagged): [string, PageInWork[]][] {
  const names = (key: string): string[] | undefined =>
    new RegExp(`${key}: *\\[([^\\]]*)`)
      .exec(settings)?.[1]
      ?.split(',')
      .map((name) => name.trim().replace(/^["']|["']$/g, ''))
  const [included, excluded = []] = [names('include'), names('exclude')]
  const scope = /scope: *true/.test(settings) ? facts.stem.replace(/[^/]*$/, '') : ''
  const isShown = (page: PageInWork): boolean =>
    page.facts.stem.startsWith(scope) && !tagsOf(page).some((tag) => excluded.includes(tag))
  return [...tagged]
    .map(([tag, pages]): [string, PageInWork[]] => [tag, pages.filter(isShown)])
    .filter(([tag, pages]) => pages.length > 0 && (included?.includes(tag) ?? true))
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
}

/** The heading's own id is the one that the plugin gave before Material 9.6. */
function section([tag, pages]: [string, PageInWork[]]): string[] {
  const items = pages.map((page) => listItem(titleOf(page), linkTo(page)))
  return ['', `## <span id="${idOf(tag)}"></span>${escapeLabel(tag)}`, '', ...items, '']
}
