import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { ProgressLine } from '../../src/cli/progress.js'

beforeEach(() => {
  vi.useFakeTimers()
  vi.stubEnv('TERM', 'xterm')
})
afterEach(() => vi.useRealTimers())

function draw(terminal, steps) {
  const written = []
  const line = new ProgressLine({ ...terminal, write: (text) => written.push(text.replace('\r\x1b[K', '')) })
  for (const [milliseconds, done] of steps) {
    vi.advanceTimersByTime(milliseconds)
    line.update({ done, total: 100 })
  }
  line.clear()
  return written
}

test('a long build draws a line, not for every page, and erases it', () => {
  const steps = [
    [500, 50],
    [1, 51],
    [100, 100],
  ]
  expect(draw({ isTTY: true, columns: 80 }, steps)).toEqual([
    `${'█'.repeat(12)}${'░'.repeat(12)} 50/100 pages`,
    `${'█'.repeat(24)} 100/100 pages`,
    '',
  ])
})

test('the line fits a narrow terminal', () => {
  expect(draw({ isTTY: true, columns: 15 }, [[500, 0]])[0]).toBe('░░ 0/100 pages')
})

test('a short build draws nothing, and neither does one that is logged', () => {
  expect(draw({ isTTY: true }, [[10, 100]])).toEqual([])
  expect(draw({ isTTY: false }, [[5000, 50]])).toEqual([])
})
