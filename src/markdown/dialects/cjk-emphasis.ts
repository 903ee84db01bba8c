import type { Dialect } from '../parser/rules.js'

const CJK = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\u3001-\u303F\uFF01-\uFF65]/u

/**
 * CommonMark wants a space between a word and `**「`, and these languages have no spaces. Beside their characters,
 * only white space keeps `*` and `~` from opening or closing.
 */
export const cjkEmphasis: Dialect = {
  rules(md) {
    md.inline.State = class extends md.inline.State {
      override scanDelims(
        start: number,
        canSplitWord: boolean,
      ): { can_open: boolean; can_close: boolean; length: number } {
        const run = super.scanDelims(start, canSplitWord)
        const end = start + run.length
        const isWide = this.src.charCodeAt(start - 1) > 0x10ff || this.src.charCodeAt(end) > 0x10ff
        if (!canSplitWord || !isWide) return run
        const before = [...this.src.slice(Math.max(0, start - 2), start)].at(-1) ?? ' '
        const [after = ' '] = this.src.slice(end, Math.min(end + 2, this.posMax))
        if (!CJK.test(before + after)) return run
        return { can_open: after.trim() !== '', can_close: before.trim() !== '', length: run.length }
      }
    }
  },
}
