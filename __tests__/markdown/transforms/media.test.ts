import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const BLOB = 'https://github.com/acme/widget/blob/main/a.png'
const UPLOAD = 'https://github.com/user-attachments/assets/0a1b2c3d-1111-4222-8333-444455556666'

test.each([`![a](${BLOB})`, `![a][b]\n\n[b]: ${BLOB}`, `<img src="${BLOB}">`, `<source srcset="${BLOB} 2x">`])(
  '%j shows the file, not its page',
  async (text) => expect(await html(text)).toContain('="https://github.com/acme/widget/raw/main/a.png'),
)

test('a link keeps leading to the page', async () => {
  expect(await html(`[![a][b]][b] <a href="${BLOB}">c</a>\n\n[b]: ${BLOB}`)).toMatch(
    /href="[^"]*blob.*raw.*href="[^"]*blob/,
  )
})

test('an upload is a player only as a bare URL on its own line', async () => {
  expect(await html(`A tour:\n${UPLOAD}`)).toContain(`<video src="${UPLOAD}" controls`)
  expect(await html(`See ${UPLOAD}\n\n[a](${UPLOAD})\n\n![a](${UPLOAD})`)).not.toContain('<video')
})

test('a video or a sound in image syntax plays', async () => {
  expect(await html('![Tour](a.MP4#t=2) ![](b.mp3)')).toBe(
    '<p><video src="«a.MP4#t=2»" controls preload="metadata" aria-label="Tour"></video> <audio src="«b.mp3»" controls preload="metadata"></audio></p>',
  )
})
