import { expect, test } from 'vitest'
import { faultsOf, PHONE, soon, useSite } from './site.js'

const open = useSite({
  'docs/index.md':
    '# Home\n\n```python\nboil(90)  # (1)!\n```\n\n1. In [degrees](#home) of the usual kind, as a kettle shows.\n\n[:material-web:](https://example.com/){ .md-button }',
})

test('an annotation opens at its marker, and the keyboard leads into it and back', async () => {
  const page = await open('', PHONE)
  const [marker, note] = [page.getByRole('button', { name: 'Note 1' }), page.locator('#annotation-1')]
  expect(await note.isVisible()).toBe(false)
  await marker.press('Enter')
  const gap = async () => (await note.boundingBox()).y - (await marker.boundingBox()).y
  await soon(gap).toBeLessThan(40)
  const { x, width } = await note.boundingBox()
  expect([x >= 0, x + width <= PHONE.viewport.width, await faultsOf(page)]).toEqual([true, true, []])

  await page.keyboard.press('Tab')
  expect(await page.locator(':focus').textContent()).toBe('degrees')
  await page.keyboard.press('Escape')
  expect([await note.isVisible(), await page.locator(':focus').getAttribute('data-number')]).toEqual([false, '1'])
})
