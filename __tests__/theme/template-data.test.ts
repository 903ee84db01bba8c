import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { pageData } from '../../src/layout/data/page-data.js'
import { shortcodeData } from '../../src/layout/data/shortcode-data.js'
import { templateFunctions } from '../../src/layout/functions.js'
import { PROJECT } from '../support/repo.js'

const reference = readFileSync(`${PROJECT}/docs/05-reference/05-template-data.md`, 'utf8')
const namesOf = ({ type }) => Object.keys({ ...type.fields, ...type.methods }).map((name) => `.${name}`)

/** The names in the first column of the tables from one heading to another. */
function documented(from, to) {
  const part = reference.slice(reference.indexOf(`## ${from}`), to && reference.indexOf(`## ${to}`))
  const cells = [...part.matchAll(/^\| ([^|]*)/gm)].map(([, cell]) => cell).join('')
  return [...cells.matchAll(/`(\.?\w+)/g)].map(([, name]) => name).sort()
}

test('the reference names every field, method and function, and nothing else', () => {
  expect(documented('The page', 'In a shortcode')).toEqual(namesOf(pageData({})).sort())
  expect(documented('In a shortcode', 'Functions')).toEqual(namesOf(shortcodeData({})).sort())
  expect(documented('Functions')).toEqual(Object.keys(templateFunctions()).sort())
})
