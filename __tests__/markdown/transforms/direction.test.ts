import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test.each([
  ['שלום Widget', '<p dir="rtl">'],
  ['Widget هو برنامج صغير', '<p dir="rtl">'],
  ['`npm i` ثم', '<p dir="rtl">'],
  ['The word שלום means peace', '<p>'],
  ['- א\n- ב', '<ul dir="rtl">'],
  ['- א\n- b', '<ul><li dir="rtl">א</li><li>b'],
  ['> א', '<blockquote dir="rtl">'],
  ['|א|b|\n|-|-|\n|c|d|', '<table dir="rtl">'],
])('%j starts with %s', async (text, start) => {
  expect((await html(text)).slice(0, start.length)).toBe(start)
})
