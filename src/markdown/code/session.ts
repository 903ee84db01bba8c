import { escapeHtml } from '../../html/escape.js'
import { highlight, MAX_LINE_LENGTH, tokenHtml } from './highlight.js'

/** A transcript of commands and their output. */
export interface Session {
  /** The grammar of the commands. */
  language: string
  /** The first of these that the block has is its prompt: next to `$`, a `#` or `>` starts a line of output. */
  prompts: RegExp[]
  /** How many lines a command has that starts at this one. */
  commandLength: (lines: string[], start: number) => number
  /** May start the later lines of a command. */
  nextPrompt: RegExp
}

const POWERSHELL_PROMPT = /^(?:\([\w.-]+\) )?PS(?: [^>]*)?>(?: |$)/
const CMD_PROMPT = /^(?:\([\w.-]+\) )?[A-Z]:\\[^>]*> ?/

const SHELL: Session = {
  language: 'bash',
  prompts: [
    /^ {0,8}(?:\([\w.-]+\) ?)?(?:(?:\[?[\w.-]+@[\w.-]+(?:[: ][^\s$#%]*)? ?|(?:ba|z)?sh-[\d.]+)[$#%]|(?:~[\w./-]* ?)?[$❯➜])(?: |$)/,
    POWERSHELL_PROMPT,
    CMD_PROMPT,
    /^% /,
    /^> /,
    /^# /,
  ],
  commandLength: shellCommandLength,
  nextPrompt: /^> /,
}
const POWERSHELL: Session = {
  language: 'powershell',
  prompts: [POWERSHELL_PROMPT, /^[$>] /],
  commandLength: (lines, start) => lengthWhile(lines, start, (_, previous) => /[`|]$/.test(previous)),
  nextPrompt: /^>> /,
}
const PYTHON: Session = {
  language: 'python',
  prompts: [/^>>>(?: |$)/],
  commandLength: (lines, start) => lengthWhile(lines, start, (line) => PYTHON.nextPrompt.test(line)),
  nextPrompt: /^\.\.\.(?: |$)/,
}

const BY_NAME = new Map([
  ['console', SHELL],
  ['pwsh-session', POWERSHELL],
  ['pycon', PYTHON],
])
const BY_LANGUAGE = new Map([...BY_NAME.values()].map((session) => [session.language, session]))

/** A block is a transcript if its language says so, or if it is in the commands' language and opens with a prompt. */
export function sessionOf(lines: string[], id: string): Session | undefined {
  const session = BY_LANGUAGE.get(id)
  if (!session) return BY_NAME.get(id)
  const first = lines.find((line) => line !== '' && !line.startsWith('#')) ?? ''
  return session.prompts[0]?.test(first) ? session : undefined
}

export function highlightSession(lines: string[], session: Session): string[] {
  const prompt = session.prompts.find((pattern) => lines.some((line) => pattern.test(line)))
  // With no prompt there is no telling commands from output, and a copy button must not drop them as output.
  if (!prompt) return lines.map(escapeHtml)
  const html: string[] = []
  for (let start = 0; start < lines.length; start = html.length) {
    const line = lines[start] ?? ''
    if (!prompt.test(line)) html.push(tokenHtml('go', line))
    else html.push(...commandHtml(lines.slice(start, start + session.commandLength(lines, start)), prompt, session))
  }
  return html
}

function commandHtml(lines: string[], prompt: RegExp, { language, nextPrompt }: Session): string[] {
  const prompts = lines.map((line, index) => (index === 0 ? prompt : nextPrompt).exec(line)?.[0] ?? '')
  const command = lines.map((line, index) => line.slice(prompts[index]?.length))
  return highlight(command, language).map((html, index) => tokenHtml('gp', prompts[index] ?? '') + html)
}

function lengthWhile(lines: string[], start: number, goesOn: (line: string, previous: string) => boolean): number {
  let end = start + 1
  while (end < lines.length && goesOn(lines[end] ?? '', lines[end - 1] ?? '')) end++
  return end - start
}

/** A command goes on after `\`, `|` or `&&`, and to the end of a here-document or of a quoted argument. */
function shellCommandLength(lines: string[], start: number): number {
  let closer: string | undefined
  return lengthWhile(lines, start, (line, previous) => {
    if (!closer) closer = closerOf(previous)
    else if (previous.includes(closer)) closer = undefined
    return closer ? !line.startsWith('$ ') : /(?:\\|\||&&)$/.test(previous)
  })
}

function closerOf(line: string): string | undefined {
  if (line.length > MAX_LINE_LENGTH) return undefined
  const hereDocument = /(?<!<)<<-? ?["']?([A-Z_]+)\b/.exec(line)?.[1]
  return hereDocument ?? /[ =](["'])/.exec(line.replace(/\\.|"(?:\\.|[^"\\])*"|'[^']*'| #.*/g, '_'))?.[1]
}
