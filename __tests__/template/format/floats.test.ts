import fc from 'fast-check'
import { test } from 'vitest'
import { Float } from '../../../src/template/values.js'
import { formats, render } from '../render.js'

formats([
  ['"%v %v %v %v" 100000.0 1234567.0 0.0001 0.00009', '100000 1.234567e+06 0.0001 9e-05'],
  ['"%.0f %.0f %.0f %.2f %.1f" 0.5 1.5 0.6 1.005 99.96', '0 2 1 1.00 100.0'],
  ['"%.3f %.2f %.20f" 0.0004 0.005 0.1', '0.000 0.01 0.10000000000000000555'],
  ['"%.0f" 1e23', '99999999999999991611392'],
  ['"%e %.0E %.2e" 1234.5 25.0 0.0', '1.234500e+03 2E+01 0.00e+00'],
  ['"%.3g %.3g %G %#g %.0g" 1234.0 100.0 1e-9 2.0 17.0', '1.23e+03 100 1E-09 2.00000 2e+01'],
  ['"%+.1f|%08.2f|%-7.1f|% .1f|%#.0f" 1.0 -3.14159 2.0 2.0 2.0', '+1.0|-0003.14|2.0    | 2.0|2.'],
  ['"%x %.1X %b" 10.0 1.999 1.0', '0x1.4p+03 0X1.0P+01 4503599627370496p-52'],
  ['"%d %.1f" 2.0 1-2i', '%!d(float64=2) (1.0-2.0i)'],
])

formats([['"%v %v %05f %+v" .up .down .none .none', '+Inf -Inf   NaN NaN']], {
  up: Infinity,
  down: -Infinity,
  none: NaN,
})

test('a float printed in full reads back the same', () => {
  const format = fc.constantFrom('%v', '%g', '%.16e', '%.1100f', '%x')
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), format, (value, format) => {
      const text = render('{{ printf .format .value | safeHTML }}', { format, value: new Float(value) })
      return format === '%x' ? render(`{{ eq ${text} . }}`, new Float(value)) === 'true' : Number(text) === value
    }),
    { numRuns: 500 },
  )
})
