/** A longer summary is cut after its first sentence. */
const SHORT_LENGTH = 80
const MAX_LENGTH = 150
const LINK = /\[([^[\]]+)\]\([^\s()]+\)/g
const MARKED = /`([^`]+)`|(?<![\w/*])\*\*(\w[^*]*)\*\*/g
/** Not after an abbreviation such as "e.g." or "vs.". */
const SENTENCE_END = /(?<=[\p{L}\d_)]{3}\.) (?=\p{Lu})/u

/** Summaries are meant as one line of plain text, but many hold Markdown, or a whole description. */
export function titleOfSummary(summary: string): { title: string; isWhole: boolean } {
  const start = summary.trim().slice(0, 1000)
  const [whole, paragraph] = [plainLine(start), plainLine(start.split(/\n\s*\n/)[0]!)]
  const first = whole.length > SHORT_LENGTH ? paragraph.split(SENTENCE_END)[0]! : whole
  const fits = first.length <= (whole.length > MAX_LENGTH ? SHORT_LENGTH : MAX_LENGTH)
  const isWhole = fits && first === whole && start === summary.trim() && start.search(LINK) < 0
  return { title: fits ? first.replace(/(?<!\.)\.$/, '') : '', isWhole }
}

function plainLine(text: string): string {
  return text.replace(LINK, '$1').replace(MARKED, '$1$2').replace(/\s+/g, ' ')
}
