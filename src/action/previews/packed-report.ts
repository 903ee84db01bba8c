import * as z from 'zod/mini'
import { parseUntrusted } from '../parse-untrusted.js'
import type { Report } from '../report/report.js'

/** Travels in a preview's artifact, so that a publish can write the whole comment, even for a fork. Never hosted. */
export const REPORT_FILE = '.docs-preview.json'

const MAX_BYTES = 5e6

const problems = z.array(
  z.object({
    severity: z.enum(['error', 'warning']),
    message: z.string(),
    fix: z.optional(z.string()),
    file: z.optional(z.string()),
    line: z.optional(z.int()),
    commit: z.optional(z.string().check(z.regex(/^[\da-f]{40,64}$/))),
  }),
)

const page = z.object({
  kind: z.enum(['changed', 'added', 'moved', 'removed']),
  url: z.string().check(z.startsWith('/')),
  title: z.string(),
  from: z.optional(z.string()),
})

const lostUrl = z.object({ url: z.string(), line: z.string(), file: z.string(), place: z.string() })

const schema = z.object({
  pageCount: z.int(),
  problems,
  inherited: problems,
  changes: z.optional(
    z.object({
      pages: z.array(page),
      designFiles: z.array(z.string()),
      // The first release wrote neither.
      navigation: z.optional(z.array(z.string())),
      lostUrls: z.optional(z.array(lostUrl)),
    }),
  ),
})

/** A fork may have written anything here. What is not a report only leaves the comment shorter. */
export function parseReport(bytes: Uint8Array | undefined): Report | undefined {
  return bytes && bytes.length <= MAX_BYTES ? parseUntrusted(schema, Buffer.from(bytes).toString()) : undefined
}
