import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PROJECT } from '../support/repo.js'

const read = (path) => readFileSync(`${PROJECT}/src/theme/${path}`, 'utf8')
const filesIn = (folder) => readdirSync(`${PROJECT}/src/theme/${folder}`).map((name) => `${folder}/${name}`)
const english = JSON.parse(read('strings/en.json'))
const slotsOf = (strings) =>
  Object.entries(strings).map(([key, text]) => [key, text.split('{}').length - 1, text !== ''])

test.each(filesIn('strings'))('%s has every string, with the same slots', (file) => {
  expect(file).toBe(file.toLowerCase())
  expect(slotsOf(JSON.parse(read(file)))).toEqual(slotsOf(english))
})

// A missing key prints nothing, so no build would tell.
test('every string that a template names exists', () => {
  const templates = ['layouts', 'partials', 'shortcodes', 'generated'].flatMap(filesIn).map(read).join('')
  const named = [...templates.matchAll(/(?:\.Strings|\$words)\.(\w+)/g)].map(([, key]) => key)
  expect(named).toContain('skip')
  expect(named.filter((key) => !(key in english))).toEqual([])
})
