import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatDay, readDate } from '../../src/formats/date.js'

const days = (text) => readDate(text).map(({ day }) => day)

test.each([
  '2026-03-25',
  '2026-3-25',
  '2026/03/25',
  '2026.03.25',
  '20260325',
  '2026年3月25日',
  '2026년 3월 25일',
  '2026-03-25 23:00 EST',
  '2026-03-25 23:00:00 -0800 PST',
  'Wed Mar 25 2026 10:00:00 GMT+0100 (CET)',
  'March 25, 2026',
  'mar 25 2026',
  'Mar. 25th, 2026',
  '25 March 2026',
  '25-Mar-2026',
  '25.03.2026',
  '03/25/2026',
  '2026-03-25 23:59',
  '2026-03-25T23:59:59.5-11:00',
  '2026-03-25 00:01:00 +1300',
  'Wed, 25 Mar 2026 10:00:00 GMT',
  'March 25, 2026 at 3:30 PM',
])('%s is 25 March', (text) => {
  expect(days(text)).toEqual(['2026-03-25'])
})

test.each(['soon', '2026-02-30', '2026-13-01', '2026-03-25 24:30', '3/4/26', 'Smarch 1, 2026', ''])(
  '"%s" is no date',
  (text) => {
    expect(days(text)).toEqual([])
  },
)

test('a day and a month that could be swapped give both readings', () => {
  expect(days('03/04/2026')).toEqual(['2026-03-04', '2026-04-03'])
  expect(days('04/04/2026')).toEqual(['2026-04-04'])
})

test('a zone moves the time but not the day', () => {
  expect(readDate('2026-03-25T23:30-05:30')).toEqual([{ day: '2026-03-25', time: Date.parse('2026-03-26T05:00Z') }])
})

test('what we print, and any ISO date, reads back', () => {
  const dates = fc.date({ min: new Date('1000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
  fc.assert(
    fc.property(dates, (date) => {
      const day = date.toISOString().slice(0, 10)
      expect([days(date.toISOString()), days(formatDay(day))]).toEqual([[day], [day]])
    }),
  )
})
