const INVISIBLE = /\p{Cf}/gu
/** `draft` or `published` where a field's name would stand, and the word after it. */
const FIELD = /(?:^|[,{])[^\p{L}\d\n#,{]*(draft|published)\b(?:[^\p{L}\d\n]*([\p{L}\d]+))?/gimu
const ON_ANOTHER_LINE = /^[^#\n]*\bdraft["']?[^\S\n]*[:=：][^\S\n]*["']?(?:true|yes)\b/im
const NO = /^(false|no|off|n|0)$/i

/** Whether text that cannot be read as fields might make its page a draft. In doubt it does. */
export function maySayDraft(block: string): boolean {
  const text = block.replace(INVISIBLE, '')
  return (
    ON_ANOTHER_LINE.test(text) ||
    [...text.matchAll(FIELD)].some(([, name = '', value]) =>
      /^d/i.test(name) ? !NO.test(value ?? '') : NO.test(value ?? 'no'),
    )
  )
}

/** The offset of a line that plainly makes its page a draft, or -1. */
export function findDraftLine(block: string): number {
  return block.search(
    /^(?:[^\S\n]|\p{Cf})*["']?(?:draft\b[^\p{L}\d\n]+(?:true|yes|on|y|1)|published\b[^\p{L}\d\n]+(?:false|no|off|n|0))\b/imu,
  )
}
