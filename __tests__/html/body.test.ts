import { expect, test } from 'vitest'
import { addToBody } from '../../src/html/body.js'

test.each([
  '<html><body>x[added]</body></html>\n',
  '<BODY>x[added]</BODY >\n</HTML>',
  '<body>x[added]</html>',
  '<!doctype html><title>t</title>x[added]',
  '<script>"</body>"</script>[added]',
  '[added]',
])('%s', (expected) => expect(addToBody(expected.replace('[added]', ''), '[added]')).toBe(expected))
