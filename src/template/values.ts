/** Trusted markup, which is printed as it is between tags: Go's `template.HTML`. */
export class Html {
  constructor(readonly html: string) {}
}

/** A float64, for values that as a plain number would be taken for an int. */
export class Float {
  constructor(readonly value: number) {}
}

/* eslint-disable @typescript-eslint/no-explicit-any -- a list may hold structs of several subjects */
export interface StructType<Subject = any> {
  /** Each is computed whenever a template reads it. */
  fields: Record<string, (subject: Subject) => unknown>
  /** Each takes exactly as many strings as it has parameters after the subject. */
  methods?: Record<string, (subject: Subject, ...args: string[]) => unknown>
  /** Answers for any other name, or throws. `index`, `range` and `len` take such a struct as they do a map. */
  missing?: (subject: Subject, name: string) => unknown
}

/** A value with a fixed set of fields: unlike in a map, an unknown name is an error. */
export class Struct<Subject = any> {
  constructor(
    readonly type: StructType<Subject>,
    readonly subject: Subject,
  ) {}
}
/* eslint-enable @typescript-eslint/no-explicit-any */

/** An integer of a type other than int: a byte of a string, or a month, which prints as its `name`. */
export class TypedInt {
  constructor(
    readonly type: string,
    readonly value: number,
    readonly name?: string,
  ) {}
}

class UntypedFloat extends Float {}
class UntypedInt extends TypedInt {}

/** A number that compares with whole and decimal numbers alike. */
export function untypedNumber(value: number): Float | TypedInt {
  return Number.isInteger(value) ? new UntypedInt('int', value) : new UntypedFloat(value)
}

export function isUntyped(value: unknown): boolean {
  return value instanceof UntypedInt || value instanceof UntypedFloat
}

/** Only a literal such as `1+2i` makes one. */
export class Complex {
  constructor(
    readonly real: number,
    readonly imaginary: number,
  ) {}
}
