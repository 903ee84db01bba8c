import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

test("GitHub's names become emoji, outside code and words", async () => {
  expect(await html(':tada::+1: `:tada:` 10:100:30 a:b:c :nothing: :constructor:')).toBe(
    '<p>🎉👍 <code>:tada:</code> 10:100:30 a:b:c :nothing: :constructor:</p>',
  )
})

test("Twemoji's names", async () => {
  const markdown = { pythonRules: true }
  expect((await render(':slight_smile: :red_apple:', { markdown })).html).toBe('<p>🙂 🍎</p>')
  expect((await render(':flag_de:')).html).toBe('<p>🇩🇪</p>')
})

test('a name between double colons is no emoji', async () => {
  expect(await html('std::thread::spawn ::lock::Guard Vec::key:: :tada::tada:')).toBe(
    '<p>std::thread::spawn ::lock::Guard Vec::key:: 🎉🎉</p>',
  )
})
