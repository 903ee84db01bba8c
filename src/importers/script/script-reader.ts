import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import type { Place } from '../../problems/problem.js'
import { type Problems, UserError } from '../../problems/problems.js'
import type { ImportContext } from '../importer.js'
import { MAX_FILE_MEGABYTES } from './budget.js'
import { defaultExport } from './module-syntax.js'
import { Modules } from './modules.js'
import { type OptionReader, ScriptOption } from './option.js'

/** What Vite passes to a config that is a function. */
const BUILD_MODE = { mode: 'production', command: 'build' }
const MAX_WRAPPERS = 10

/**
 * Reads configs in JavaScript or TypeScript by interpreting them: none of their code runs. A syntax error, or a
 * config past a limit, throws a `UserError`, as reading its options may.
 */
export class ScriptReader {
  readonly #modules: Modules
  readonly #options: OptionReader

  /** `cwd` is the folder in which the generator would run. */
  constructor(
    private readonly tree: FileTree,
    cwd: string,
    private readonly problems: Problems,
    variables?: ImportContext['variables'],
  ) {
    this.#modules = new Modules(tree, cwd, (text) => {
      const set = Object.entries(variables?.([text]).values ?? {}).filter(([, value]) => value !== null && value !== '')
      return Object.fromEntries(set.map(([name, value]) => [name, String(value)]))
    })
    this.#options = {
      budget: this.#modules.interpreter.budget,
      onUnknown: ({ cause }, name, place) =>
        problems.note(
          place,
          `${name ? `a value in "${name}"` : 'this value'} is left out, since it depends on ${cause}`,
          'A config is read but never run, so write the value out.',
        ),
    }
  }

  /** What a file exports by default. */
  readFile(file: string): ScriptOption {
    const { exports } = this.#run(readText(this.tree, file, this.problems), file)
    return new ScriptOption(defaultExport(exports), { file, line: 1 }, this.#options)
  }

  /** The same, where a function gives its result, and any wrapper from a package its argument. */
  readConfig(file: string): ScriptOption {
    let option = this.readFile(file)
    for (let count = 0; count < MAX_WRAPPERS; count++) {
      const wrapped = option.imported?.argument
      option = wrapped?.isSet && wrapped.kind !== 'primitive' ? wrapped : option.call(BUILD_MODE)
    }
    return option
  }

  /** The global of this name once a page's inline script has run. `place` is where the script's text starts. */
  readGlobal(text: string, place: Required<Place>, name: string): ScriptOption {
    const { scope } = this.#run(text, place.file, place.line)
    const cell = this.#modules.window.cells.get(name)
    return new ScriptOption(
      scope.has(name) ? scope.read(name, place) : cell?.value,
      cell?.place ?? place,
      this.#options,
    )
  }

  #run(text: string, file: string, firstLine?: number): ReturnType<Modules['run']> {
    if (this.#options.budget.admits(text.length)) return this.#modules.run(text, file, firstLine)
    throw new UserError(`this script is over the size limit of ${MAX_FILE_MEGABYTES} MB`, { file, fix: 'Split it up.' })
  }
}
