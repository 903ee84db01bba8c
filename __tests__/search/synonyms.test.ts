import { expect, it } from 'vitest'
import { page, site } from './site.js'

const { urls } = site(
  [
    page('both/', { text: 'We use continuous integration (CI), and information technology (IT).' }),
    page('short/', { text: 'It runs in CI.' }),
    page('long/', { text: 'Continuous integration runs it.' }),
    page('apart/', { text: 'The integration of a long and continuous line.' }),
    page('marked/', { text: 'A TTL', abbreviations: [['TTL', 'Time to live']] }),
    page('folder/', { text: 'Folders. 設定' }),
    page('sign/', { text: 'Sign in' }),
  ],
  'en',
  [['Directory', 'folder'], ['login', 'sign in'], ['構成', '設定'], ['?!', 'alone'], []],
)

it.each([
  ['ci', ['both/', 'long/', 'short/']],
  ['continuous integration', ['apart/', 'both/', 'long/', 'short/']],
  ['information technology', ['both/']],
  ['time to live', ['marked/']],
  ['directory', ['folder/']],
  ['directories', ['folder/']],
  ['login', ['sign/']],
  ['構成', ['folder/']],
])('%s finds what means the same', async (query, expected) => expect((await urls(query)).sort()).toEqual(expected))
