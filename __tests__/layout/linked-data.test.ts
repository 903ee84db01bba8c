import { expect, test } from 'vitest'
import { compileDocs, page } from '../support/compile.js'

async function added(fields, body) {
  const built = await compileDocs({ 'docs/_layout.html': '{{ .JSONLD }}', 'docs/index.md': page(fields, body) })
  return { nodes: JSON.parse(/>(.*)</.exec(built.read('/'))[1])['@graph'].slice(3), problems: built.problems }
}

test.each([
  ['# Questions?\n\nIntro.\n\n## How?\n\n### Step\n\nSo.\n\n## Price\n\nFree.', { 'How?': 'Step So.', Price: 'Free.' }],
  ['# One?\n\nA.\n\n# Two?\n\nB.', { 'One?': 'A.', 'Two?': 'B.' }],
])('the FAQ %j', async (body, answers) => {
  const { nodes } = await added('schema: FAQPage', body)
  expect(nodes[0].mainEntity.map(({ name, acceptedAnswer }) => [name, acceptedAnswer.text])).toEqual(
    Object.entries(answers),
  )
})

test('an FAQ without questions is left out, with a warning', async () => {
  expect(await added('schema: FAQPage', 'Text.')).toEqual({
    nodes: [],
    problems: [expect.stringContaining('index.md:2: warning: this FAQ has no questions')],
  })
})

test("a pasted document's graph joins the page's", async () => {
  const { nodes } = await added('schema: { "@context": "https://schema.org", "@graph": [{ "@type": Event }] }')
  expect(nodes).toEqual([{ '@context': 'https://schema.org', '@type': 'Event' }])
})
