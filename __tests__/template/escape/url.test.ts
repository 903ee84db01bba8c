import { prints } from '../render.js'

prints([
  ['<a href="{{ . }}">', '<a href="%41%25zz%25">', '%41%zz%'],
  ['<a href="{{ . }}">', '<a href="%c5%bf%f0%9f%99%82%5c">', 'ſ🙂\\'],
  ['<a href="{{ . }}">', '<a href="#ZgotmplZ">', ' https://example.com'],
  ['<a href="{{ . }}">', '<a href="#ZgotmplZ">', '?t=1:30'],
  ['<a href=" {{ . }}">', '<a href=" #ZgotmplZ">', 'JavaScript:x'],
  ['<a href="&#63;{{ . }}">', '<a href="&#63;a%2fb">', 'a/b'],
  ['<a href="{{ "?" }}{{ . }}">', '<a href="?a/b">', 'a/b'],
  [
    '<a data-href="{{ . }}" xlink:href="{{ . }}" xmlns:x="{{ . }}" myurl="{{ . }}" srclang="{{ . }}">',
    '<a data-href="#ZgotmplZ" xlink:href="#ZgotmplZ" xmlns:x="#ZgotmplZ" myurl="#ZgotmplZ" srclang="a:b">',
    'a:b',
  ],
  ['<img srcset="{{ . }}">', '<img srcset=" /%c3%a9.png 2x,#ZgotmplZ">', ' /é.png 2x, /b.png 1.5x'],
  [
    '<meta http-equiv="refresh" content="0; URL = {{ . }}">',
    '<meta http-equiv="refresh" content="0; URL = #ZgotmplZ">',
    'a:b',
  ],
  ['<meta content="0;url={{ . }};{{ "a:b" }}">', '<meta content="0;url=/a b&amp;;a:b">', '/a b&'],
  ['<meta property="og:title" content="{{ . }}">{{ . }}', '<meta property="og:title" content="a: b">a: b', 'a: b'],
])
