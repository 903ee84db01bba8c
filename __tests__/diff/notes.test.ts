import { expect, test } from 'vitest'
import { marked } from './marked.js'

const a = (href, text) => `<a href="${href}">${text}</a>`

test.each([
  ['a new target', a('/w/a/', 'the docs'), a('/w/b/', 'the docs'), `${a('/w/b/', 'the docs')}(link [-/a/-] → {+/b/+})`],
  ['new words too', a('/a', 'x'), a('/b', 'y'), `${a('/b', '[-x-]{+y+}')}(link [-/a-] → {+/b+})`],
  ['new words only', a('/a', 'x'), a('/a', 'y'), a('/a', '[-x-]{+y+}')],
  ['another encoding', `${a('/é', 'x')} b`, `${a('/%C3%A9', 'x')} c`, `${a('/%C3%A9', 'x')} [-b-]{+c+}`],
  ['words that became a link', 'x', a('/a', 'x'), `${a('/a', '[-x-]{+x+}')}(link {+/a+})`],
  ['words that are no link now', a('/a', 'x'), 'x', '[-x-]{+x+}(link [-/a-])'],
  ['a replaced file', a('/w/_preview/before/a.pdf', 'x'), a('/w/a.pdf', 'x'), `${a('/w/a.pdf', 'x')}(file changed)`],
  ['markup in a target', a('&lt;b&gt;', 'x'), a('/b', 'x'), `${a('/b', 'x')}(link [-&lt;b&gt;-] → {+/b+})`],
  ['alt text', '<img src="a" alt="x">', '<img src="a" alt="y">', '{+<img src="a" alt="y">+}(alt text [-x-] → {+y+})'],
])('%s', (_, before, after, expected) => expect(marked(before, after, '/w')).toBe(expected))
