import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test('whole terms are explained, outside code', async () => {
  expect(await html('W3C, W3Cs, CI/CD and `W3C`\n\n*[W3C]: A "body"\n*[CI/CD]: Pipes')).toBe(
    '<p><abbr title="A &quot;body&quot;">W3C</abbr>, W3Cs, <abbr title="Pipes">CI/CD</abbr> and <code>W3C</code></p>',
  )
})
