import { expect, it } from 'vitest'
import { page, site } from './site.js'

async function excerpt(query, content) {
  const { results } = await site([page('it/', content)]).search(query, 1)
  return results[0].excerpt.map(({ text, marked }) => (marked ? `[${text}]` : text)).join('')
}

it('shows the stretch with most of the query, cut at words', async () => {
  const filler = 'filler '.repeat(60)
  const shown = await excerpt('river otter', { text: `river ${filler}a river otter swims ${filler}` })
  expect(shown).toMatch(/^…(filler )+a \[river\] \[otter\] swims( filler)+…$/)
  expect(shown.length).toBeLessThan(190)
})

it.each([
  ['cafe', 'Un Café.', 'Un [Café].'],
  ['dockr', 'In Docker', 'In [Docker]'],
  ['uv.lock', 'See uv.lock.', 'See [uv.lock].'],
  ['user', 'getUserName()', 'get[User]Name()'],
  ['--no-sync', 'run --no-sync now', 'run [--no-sync] now'],
  ['--no-sync', 'no need for --no-sync', 'no need for [--no-sync]'],
  ['安装插件', '如何安装插件呢', '如何[安装插件]呢'],
])('marks %s as the page spells it', async (query, text, shown) => {
  expect(await excerpt(query, { text })).toBe(shown)
})

it('starts with the heading when only that matches', async () => {
  expect(await excerpt('otter', { sections: { Otters: 'They swim.' } })).toBe('[Otters] – They swim.')
})

it('shows the opening of a page found by title', async () => {
  expect(await excerpt('otter', { title: 'Otter', text: 'An otter swims.' })).toBe('An [otter] swims.')
})

it('cuts no character in half', async () => {
  expect((await excerpt('猫', { text: `${'𠮷'.repeat(99)}の猫の${'𠮷'.repeat(99)}` })).isWellFormed()).toBe(true)
})
