import { readTags } from '../html-tags.js'
import { applyEdits, type Edit } from '../source.js'
import { transform } from './survey.js'

/** Drops each `</div>` that closes nothing of the page's, as GitHub does. It would close one of the layout's. */
export const strayDivs = transform((nodes) => {
  let depth = 0
  for (const node of nodes.of('html').filter(({ value }) => /<\/?div/i.test(value))) {
    const edits: Edit[] = []
    for (const { name, closing, start, end } of readTags(node.value)) {
      if (name !== 'div') continue
      if (closing && depth === 0) edits.push({ start, end, text: '' })
      else depth += closing ? -1 : 1
    }
    node.value = applyEdits(node.value, edits)
  }
})
