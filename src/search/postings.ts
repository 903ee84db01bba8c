import { COUNTED, decodeNumbers, DIGIT, LAST_DIGIT } from './format.js'

/** The most that two numbers take. */
const PAIR_BYTES = 14
const MOST_COUNTED = 3
// The state of a list: its place in the bytes, its last row, and how many more uses it may list.
const [START, END, LIMIT, ROW, ROOM, STATE_SIZE] = [0, 1, 2, 3, 4, 5]

/**
 * The uses of all terms, a list each, encoded as they arrive. The lists share two flat arrays: with an object for each,
 * indexing spent most of its time waiting for memory.
 */
export class Postings {
  private bytes = Buffer.allocUnsafeSlow(1 << 16)
  private used = 0
  private states = new Int32Array(1 << 12)
  private stateCount = 0

  /** A list with more uses than `mostListed` keeps only a count for each row. */
  constructor(private readonly mostListed: number) {}

  /** Starts a list and returns its handle. */
  create(): number {
    const list = this.stateCount++ * STATE_SIZE
    if (list + STATE_SIZE > this.states.length) {
      const larger = new Int32Array(this.states.length * 2)
      larger.set(this.states)
      this.states = larger
    }
    this.states[list + ROOM] = this.mostListed
    return list
  }

  /** Rows must not go down. */
  add(list: number, row: number, value: number): void {
    const { states } = this
    if (states[list + ROOM] === 0) this.dropPositions(list)
    const isCounted = states[list + ROOM]! < 0
    const step = row - states[list + ROW]!
    if (!isCounted) states[list + ROOM]!--
    else if (step === 0 && states[list + END] !== states[list + START]) {
      const count = states[list + END]! - 1
      if (this.bytes[count]! < LAST_DIGIT.zero + MOST_COUNTED) this.bytes[count]!++
      return
    }
    if (states[list + END]! + PAIR_BYTES > states[list + LIMIT]!) this.relocate(list)
    states[list + END] = this.write(this.write(states[list + END]!, step), isCounted ? 1 : value)
    states[list + ROW] = row
  }

  encoded(list: number): string {
    const digits = this.bytes.toString('latin1', this.states[list + START], this.states[list + END])
    return this.states[list + ROOM]! < 0 ? COUNTED + digits : digits
  }

  private dropPositions(list: number): void {
    const numbers = decodeNumbers(this.encoded(list))
    this.states[list + END] = this.states[list + START]!
    this.states[list + ROW] = 0
    this.states[list + ROOM] = -1
    for (let at = 0, row = 0; at < numbers.length; at += 2) this.add(list, (row += numbers[at]!), 0)
  }

  /** Moves a full list to the end of the bytes, with room to double. */
  private relocate(list: number): void {
    const { states, used } = this
    const [start, end] = [states[list + START]!, states[list + END]!]
    this.used += (end - start + PAIR_BYTES) * 2
    if (this.used > this.bytes.length) {
      const larger = Buffer.allocUnsafeSlow(this.used * 4)
      this.bytes.copy(larger, 0, 0, used)
      this.bytes = larger
    }
    this.bytes.copyWithin(used, start, end)
    states[list + START] = used
    states[list + END] = used + end - start
    states[list + LIMIT] = this.used
  }

  private write(from: number, number: number): number {
    let at = from
    let rest = number
    for (; rest >= LAST_DIGIT.base; rest = (rest / DIGIT.base) | 0) this.bytes[at++] = DIGIT.zero + (rest % DIGIT.base)
    this.bytes[at] = LAST_DIGIT.zero + rest
    return at + 1
  }
}
