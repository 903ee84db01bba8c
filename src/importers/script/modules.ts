import { joinPath, parentPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import type { Place } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import { ScriptBudget } from './budget.js'
import { evaluate } from './expressions.js'
import { standardGlobals } from './globals.js'
import { spreadInto } from './members.js'
import { defaultExport, runModule } from './module-syntax.js'
import { nodeLibrary } from './node-library.js'
import { parseScript } from './parse.js'
import { type Interpreter, ScriptScope } from './scope.js'
import { absolutePath, repositoryPath, textOfFile } from './script-files.js'
import { runBody } from './statements.js'
import { builtIn, ScriptFunction, type ScriptValue, Table, Unknown } from './values.js'

const IMPORTED_EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs', 'tsx', 'jsx', 'json']
const STEPS_PER_LOOKUP = 200

/** The files of one config, each interpreted once. */
export class Modules {
  readonly interpreter: Interpreter
  /** The browser's `window`. */
  readonly window = new Table()
  /** `process.env`, as in a production build. */
  readonly #env = Table.of({ NODE_ENV: 'production' })
  readonly #globals: ScriptScope
  readonly #library: Map<string, ScriptValue>
  readonly #resolved = new Map<string, string>()
  /** Each file's `module`. */
  readonly #loaded = new Map<string, Table>()

  /** `cwd` is the folder in which the generator would run. */
  constructor(
    private readonly tree: FileTree,
    cwd: string,
    /** Gives the variables that a script with this text may read. */
    private readonly variablesFor: (text: string) => Record<string, string>,
  ) {
    this.interpreter = { budget: new ScriptBudget(), evaluate, runBody, load: (name, place) => this.#load(name, place) }
    this.#library = nodeLibrary(tree, cwd, this.interpreter.budget)
    this.#globals = new ScriptScope(this.interpreter, '')
    const process = Table.of({ env: this.#env, cwd: new ScriptFunction(() => absolutePath(cwd)) })
    this.#library.set('process', process)
    const globals = { ...standardGlobals(this.interpreter), process, window: this.window, globalThis: this.window }
    for (const [name, value] of Object.entries(globals)) this.#globals.declare(name, value)
  }

  /** Interprets a text as the file of this name, and gives its scope and its exports. */
  run(text: string, file: string, firstLine?: number): { scope: ScriptScope; exports: ScriptValue } {
    const body = parseScript(text, file, firstLine)
    if (text.includes('process.env'))
      spreadInto(this.#env, Table.of(this.variablesFor(text)), this.interpreter, { file })
    const exports = new Table()
    const module = Table.of({ exports })
    this.#loaded.set(file, module)
    const scope = new ScriptScope(this.interpreter, file, this.#globals)
    for (const [name, value] of Object.entries({ ...this.#namesOfFile(file), module, exports }))
      scope.declare(name, value)
    runModule(body, scope, exports)
    return { scope, exports: module.get('exports') }
  }

  #namesOfFile(file: string): Record<string, ScriptValue> {
    const [filename, dirname] = [absolutePath(file), absolutePath(parentPath(file))]
    const load = builtIn('require', ([name], place) => this.#load(String(name), { ...place, file }))
    const resolve = builtIn('require.resolve', ([name], place) => {
      const path = this.#resolve(String(name), file)
      return path === undefined ? this.#load(String(name), place) : absolutePath(path)
    })
    return {
      __filename: filename,
      __dirname: dirname,
      'import.meta': Table.of({
        url: `file://${filename}`,
        filename,
        dirname,
        env: Table.of({ PROD: true, MODE: 'production' }),
      }),
      require: new ScriptFunction(load.call, Table.of({ resolve })),
      import: new ScriptFunction((args, place) => {
        const exports = load.call(args.slice(0, 1), place)
        if (exports instanceof Unknown) return exports
        return spreadInto(Table.of({ default: defaultExport(exports) }, place), exports, this.interpreter, place)
      }),
    }
  }

  #resolve(specifier: string, from: string): string | undefined {
    this.interpreter.budget.spendOnText(specifier.length, { file: from })
    const path = /^(?:\.{0,2}\/|\.{1,2}$|file:)/.test(specifier)
      ? repositoryPath(parentPath(from), specifier)
      : undefined
    if (path === undefined) return undefined
    if (this.#resolved.has(path)) return this.#resolved.get(path)
    this.interpreter.budget.spend(STEPS_PER_LOOKUP, { file: from })
    const stems = [path, joinPath(path, 'index')]
    const guesses = stems.flatMap((stem) => IMPORTED_EXTENSIONS.map((extension) => `${stem}.${extension}`))
    const found = [path, path.replace(/js$/, 'ts'), ...guesses].find((one) => this.tree.kind(one) === 'file') ?? path
    this.#resolved.set(path, found)
    return found
  }

  #load(specifier: string, place: Place): ScriptValue {
    const { budget, doubt } = this.interpreter
    const file = this.#resolve(specifier, place.file ?? '')
    if (file === undefined) return this.#package(specifier.replace(/^node:/, ''), place)
    if (this.#loaded.has(file)) return this.#loaded.get(file)?.get('exports')
    const text = textOfFile(this.tree, file, budget, place)
    if (text instanceof Unknown) return text
    if (!IMPORTED_EXTENSIONS.some((extension) => file.endsWith(`.${extension}`)))
      return new Unknown(`"${file}", which is not a script`, place)
    // The module is the same whichever branch asks for it first.
    this.interpreter.doubt = undefined
    const problems = new Problems()
    const module = problems.attempt(() => budget.nest(place, () => this.run(text, file)))
    this.interpreter.doubt = doubt
    if (module) return module.exports
    const failure = new Unknown(`"${file}", where ${problems.list()[0]?.message}`, place)
    this.#loaded.set(file, Table.of({ exports: failure }))
    return failure
  }

  #package(name: string, place: Place): ScriptValue {
    if (name === 'module')
      return Table.of({ createRequire: new ScriptFunction(() => this.#namesOfFile(place.file ?? '').require) })
    if (name.startsWith('.')) return new Unknown('a file outside the repository', place)
    return this.#library.get(name) ?? new Unknown(`the package "${name}"`, place, { package: name, name: 'default' })
  }
}
