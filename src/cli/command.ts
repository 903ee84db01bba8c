export interface Flag {
  help: string
  /** What the help calls its value. A flag without one is a switch. */
  value?: string
  /** The value that it has when it is given without one. */
  bare?: string
}

export interface Invocation {
  args: string[]
  /** The flags that take a value, by name without the dashes. */
  values: ReadonlyMap<string, string>
  switches: ReadonlySet<string>
}

export const EXIT = { ok: 0, failed: 1, usage: 2 } as const

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT]

export interface Command {
  name: string
  summary: string
  /** Each with its help: `<name>` is required, `[name]` is optional. */
  args: Record<string, string>
  flags: Record<string, Flag>
  /** A command that serves returns once it listens; its server keeps the process alive. */
  load(): Promise<{ run: (invocation: Invocation) => ExitStatus | Promise<ExitStatus> }>
}
