import type * as z from 'zod/mini'

/** For JSON that anyone may have written. Undefined unless it fits the schema. */
export function parseUntrusted<Value>(schema: z.ZodMiniType<Value>, json = ''): Value | undefined {
  try {
    return schema.parse(JSON.parse(json))
  } catch {
    return undefined
  }
}
