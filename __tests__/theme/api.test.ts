import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { PROJECT } from '../support/repo.js'
import { faultsOf, PHONE, useSite } from './site.js'

const example = (file) => readFileSync(join(PROJECT, 'docs/_examples', file), 'utf8')

const open = useSite({
  'docs/config.toml': '[[sections]]\nsource = "api.yaml"\ntype = "openapi"',
  'docs/api.yaml': example('kettle.yaml').replace('../02-writing/08-openapi.md', 'index.md'),
  'docs/index.md': '# Python\n\n## ::: kettle',
  'kettle.py': example('kettle/__init__.py'),
})

const unfold = (page) => page.$$eval('article details', (all) => all.forEach((details) => (details.open = true)))

test.each([
  ['', { colorScheme: 'dark' }],
  ['', PHONE],
  ['api/', {}],
  ['api/kettles/boil-kettle/', { colorScheme: 'dark' }],
  ['api/kettles/boil-kettle/', PHONE],
])('/%s with %j passes axe, and does not scroll sideways', async (path, options) => {
  const page = await open(path, options)
  await unfold(page)
  expect(await faultsOf(page)).toEqual([])
  expect(await page.$eval('article', (box) => box.scrollWidth - box.clientWidth)).toBeLessThanOrEqual(24)
})

test('the sidebar has each operation under its tag, with its method', async () => {
  const page = await open('api/kettles/boil-kettle/')
  expect(await page.locator('.ui-sidebar [data-badge]:visible').allTextContents()).toEqual([
    'GET',
    'POST',
    'DELETE',
    'POST',
  ])
})

test('without JavaScript, every sample shows and schemas unfold', async () => {
  const page = await open('api/kettles/boil-kettle/', { javaScriptEnabled: false })
  expect(await page.locator('.api-samples pre:visible').count()).toBe(5)
  await page.getByText('2 options').first().click()
  expect(await page.getByText('Temperature', { exact: true }).first().isVisible()).toBe(true)
})
