import { COUNTED, decodeNumbers, DIGIT, LAST_DIGIT } from './format.js'

/** The most that two numbers take. */
const PAIR_BYTES = 16
const decoder = new TextDecoder()

/** The uses of one term. They are encoded as they arrive, so that a large site holds about three bytes a word. */
export class Postings {
  uses = 0
  private bytes = new Uint8Array(32)
  private length = 0
  private row = 0

  /** Rows must not go down. */
  add(row: number, value: number): void {
    if (this.length + PAIR_BYTES > this.bytes.length) {
      const larger = new Uint8Array(this.bytes.length * 2)
      larger.set(this.bytes)
      this.bytes = larger
    }
    this.write(row - this.row)
    this.write(value)
    this.row = row
    this.uses++
  }

  listed(): string {
    return decoder.decode(this.bytes.subarray(0, this.length))
  }

  /** One pair for each row, without positions. */
  counted(): string {
    const numbers = decodeNumbers(this.listed())
    const counts = new Postings()
    for (let at = 0, row = 0, count = 1; at < numbers.length; at += 2, count++) {
      row += numbers[at] ?? 0
      if (numbers[at + 2] === 0) continue
      counts.add(row, Math.min(count, 3))
      count = 0
    }
    return COUNTED + counts.listed()
  }

  private write(number: number): void {
    let rest = number
    for (; rest >= LAST_DIGIT.base; rest = Math.floor(rest / DIGIT.base)) {
      this.bytes[this.length++] = DIGIT.zero + (rest % DIGIT.base)
    }
    this.bytes[this.length++] = LAST_DIGIT.zero + rest
  }
}
