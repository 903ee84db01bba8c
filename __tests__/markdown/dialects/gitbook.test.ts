import { expect, test } from 'vitest'
import { callout, html, render, tabs } from '../rendering.js'

const card = (url, title, body = '') =>
  `<div class="card"><p class="ui-card-title"><a href="${url}">${title}</a></p>${body}</div>`
const files = {
  'docs/lid.md': '---\ndescription: A\n---\n\n# The lid\n',
  '.gitbook/includes/a.md': '---\ntitle: A\n---\nShared.',
}

test.each([
  ['{% hint style="danger" %}\n- hot\n{% endhint %}', callout('caution', '«Danger»', '<ul><li>hot</li></ul>')],
  ['{% hint style="info" %} Hot. {% endhint %}', callout('note', '«Info»', '<p>Hot.</p>')],
  ['{% hint %}\n<figure>a</figure>\n{% endhint %}', callout('note', '«Info»', '<figure>a</figure>')],
  [
    '{% tabs %}\n{% tab title="A \\"b\\"" %}\none\n{% endtab %}\n{% tab title="C" %}\ntwo\n{% endtab %}\n{% endtabs %}',
    tabs(['A "b"', '<p>one</p>'], ['C', '<p>two</p>']),
  ],
  [
    '{% stepper %}\n{% step %}\nFill\n{% endstep %}\n{% step %}\nBoil\n{% endstep %}\n{% endstepper %}',
    '<div class="ui-steps"><ol><li><p>Fill</p></li><li><p>Boil</p></li></ol></div>',
  ],
  ['{% content-ref url="lid.md" %}\n[lid.md](lid.md)\n{% endcontent-ref %}', card('«lid.md»', 'The lid')],
  ['{% embed url="https://a.example" %}\n\nAfter', `${card('https://a.example', 'https://a.example')}<p>After</p>`],
  ['{% file src="a b.pdf" %}\nThe manual\n{% endfile %}', card('«a b.pdf»', 'a b.pdf', '<p>The manual</p>')],
  ['[lid.md](lid.md "mention")', '<p><a href="«lid.md»">The lid</a></p>'],
  ['{% include "../.gitbook/includes/a.md" %}', '<p>Shared.</p>'],
  ['`{% hint %}` and {% other %}', '<p><code>{% hint %}</code> and {% other %}</p>'],
])('%j', async (text, expected) => expect(await html(text, { files })).toBe(expected))

test('code gives its fence a title', async () => {
  const titled = await html('{% code title="a b.ini" %}\n```ini\nx\n```\n{% endcode %}')
  expect(titled).toBe(await html('```ini title="a b.ini"\nx\n```'))
})

test('a block that is never closed, or that we cannot show, is a warning', async () => {
  const { said, html } = await render(
    '{% swagger method="get" path="/a" %}\nText\n{% endswagger %}\n\n{% hint style="info" %}\nHot.',
  )
  expect(html).toMatch(/GET \/a.*Text.*Hot/)
  expect(said).toEqual([
    'docs/page.md:1: warning: GitBook\'s "swagger" block is not rendered',
    'docs/page.md:5: warning: "{% hint %}" is never closed',
  ])
})
