import type { FilterImplOptions, LiquidOptions } from 'liquidjs'
import type { Fields } from '../../formats/document.js'
import type { SourceLine } from './mapped-output.js'

/** What a generator's templates have beyond Liquid's own tags and filters. */
export interface LiquidDialect {
  options?: LiquidOptions
  tags: Record<string, (call: TagCall) => void>
  /** Those of `tags` that have a body. */
  blocks?: string[]
  filters?: Record<string, FilterImplOptions>
  /** Gives the text for a `{{ }}`, from its value, the line so far, and the character after it. */
  print?: (value: unknown, around: { before: string; next: string }) => string
}

/** One use of a dialect's tag. */
export interface TagCall {
  args: string
  place: SourceLine
  /** The output so far of the line that it stands in. */
  before: string
  evaluate: (expression: string) => unknown
  /** Fills the `{{ }}` in an argument. */
  interpolate: (text: string) => string
  /** What stands up to its `end…` tag, rendered. */
  body: () => string
  /** Renders a file of the repository, and says whether it exists. */
  include: (file: string, variables: Fields) => boolean
  write: (text: string) => void
}
