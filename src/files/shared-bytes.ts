const FIRST_BLOCK_BYTES = 2 ** 16
const LARGEST_BLOCK_BYTES = 2 ** 22
const MOST_BYTES_PER_UNIT = 3

/** Encodes texts one after another into large blocks of memory, which other threads can read without a copy. */
export class SharedBytes {
  #free: Buffer = Buffer.alloc(0)
  /** Blocks start small, since even unused memory makes V8 run a full garbage collection sooner. */
  #blockBytes = FIRST_BLOCK_BYTES

  of(text: string): Buffer {
    const most = text.length * MOST_BYTES_PER_UNIT
    if (most > this.#free.length) {
      this.#free = Buffer.from(new SharedArrayBuffer(Math.max(most, this.#blockBytes)))
      this.#blockBytes = Math.min(4 * this.#blockBytes, LARGEST_BLOCK_BYTES)
    }
    const bytes = this.#free.subarray(0, this.#free.write(text))
    this.#free = this.#free.subarray(bytes.length)
    return bytes
  }
}
