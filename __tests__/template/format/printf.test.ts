import { formats } from '../render.js'

formats([
  ['"%[2]s %[1]s %s" "a" "b" "c"', 'b a b'],
  ['"%*d|%-*d|%*d|" 3 1 3 2 -3 4', '  1|2  |4  |'],
  ['"%.*f %[3]*.[1]*[2]f" 1 2.25 6', '2.2    2.2'],
  ['"%[3]d %[0]d %[x]d" 1', '%!d(BADINDEX) %!d(BADINDEX) %!d(BADINDEX)'],
  ['"%*d %.*d" "a" 1 -1 2', '%!(BADWIDTH)1 %!(BADPREC)2'],
  ['"%*d" 1000001 1', '%!(BADWIDTH)1'],
  ['"50%"', '50%!(NOVERB)'],
  ['"%99999999999d x" 1', '%!(NOVERB)%!(EXTRA int=1)'],
  ['"%5% %é" 1', '% %!é(int=1)'],
  ['"100% sure"', '100%!s(MISSING)ure'],
  ['"" 1 nil 2.5', '%!(EXTRA int=1, <nil>, float64=2.5)'],
])
