import { expect, test } from 'vitest'
import { insertIntoDocument } from '../../src/html/insert.js'

test.each([
  '<html><head><title>t</title>[H]</head><body>x[B]</body></html>\n',
  '<HEAD>[H]</HEAD ><BODY>x[B]</BODY>\n</HTML>',
  '<title>t</title>[H]<body class="a">x[B]</html>',
  '<!doctype html><title>t</title><header>x</header>[H][B]',
  '<head><!-- </head> --><script>"</head>"</script>[H]</head><script>"</body>"</script>[B]',
  '[H][B]',
])('%s', (expected) => {
  expect(insertIntoDocument(expected.replace(/\[.\]/g, ''), { head: '[H]', body: '[B]' })).toBe(expected)
})
