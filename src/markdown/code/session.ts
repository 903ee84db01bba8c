import { escapeHtml } from '../../html/escape.js'
import { highlight, tokenHtml } from './highlight.js'

/** A transcript of commands and their output. */
export interface Session {
  /** The grammar of the commands. */
  language: string
  /** The first of these that the block has is its prompt: next to `$`, a `#` or `>` starts a line of output. */
  prompts: RegExp[]
  /** The end of a line whose command goes on, and the prompt that may start the next. */
  unfinished?: RegExp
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
  unfinished: /(?:\\|\||&&)$/,
  nextPrompt: /^> /,
}
const POWERSHELL: Session = {
  language: 'powershell',
  prompts: [POWERSHELL_PROMPT, /^[$>] /],
  unfinished: /[`|]$/,
  nextPrompt: /^>> /,
}
const PYTHON: Session = { language: 'python', prompts: [/^>>>(?: |$)/], nextPrompt: /^\.\.\.(?: |$)/ }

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
  const prompts = promptsOf(lines, prompt, session)
  const commands = lines.flatMap((line, index) =>
    prompts[index] === undefined ? [] : line.slice(prompts[index].length),
  )
  const coloured = highlight(commands, session.language)
  let next = 0
  return lines.map((line, index) =>
    prompts[index] === undefined ? tokenHtml('go', line) : tokenHtml('gp', prompts[index]) + coloured[next++],
  )
}

/** Each line's prompt: empty where a command goes on without one, and undefined for output. */
function promptsOf(lines: string[], prompt: RegExp, { unfinished, nextPrompt }: Session): (string | undefined)[] {
  let goesOn = false
  let hereDocumentEnd: string | undefined
  return lines.map((line) => {
    const first = hereDocumentEnd ? undefined : prompt.exec(line)?.[0]
    const later = goesOn ? (nextPrompt.exec(line)?.[0] ?? (unfinished && '')) : undefined
    const found = first ?? later
    if (found === undefined) goesOn = false
    else if (!unfinished) goesOn = true
    else {
      if (!hereDocumentEnd) hereDocumentEnd = /(?<!<)<<-? ?["']?([A-Z_]+)\b/.exec(line)?.[1]
      else if (line.slice(found.length).trim() === hereDocumentEnd) hereDocumentEnd = undefined
      goesOn = hereDocumentEnd !== undefined || unfinished.test(line)
    }
    return found
  })
}
