import { posix } from 'node:path'
import { splitFrontMatter } from '../../content/split-front-matter.js'
import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { parseYaml } from '../../formats/yaml.js'
import type { Place } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import type { ScriptBudget } from './budget.js'
import { fromPlain } from './plain-data.js'
import { absolutePath, repositoryPath, textOfFile } from './script-files.js'
import { builtIn, ScriptFunction, ScriptList, type ScriptValue, Table, Unknown } from './values.js'

/** What configs use of Node's modules, and of the packages for YAML and front matter. Files are read from the tree, and never written. */
export function nodeLibrary(tree: FileTree, cwd: string, budget: ScriptBudget): Map<string, ScriptValue> {
  const ofText = (name: string, work: (texts: string[], place: Place) => ScriptValue): ScriptFunction =>
    builtIn(name, (args, place) => {
      for (const arg of args) budget.spendOnText(String(arg).length, place)
      return work(args.map(String), place)
    })
  const path = Table.of({
    sep: '/',
    join: ofText('join', (paths) => posix.join(...paths)),
    resolve: ofText('resolve', (paths) => posix.resolve(absolutePath(cwd), ...paths)),
    relative: ofText('relative', ([from = '', to = '']) =>
      posix.relative(posix.resolve(absolutePath(cwd), from), posix.resolve(absolutePath(cwd), to)),
    ),
    dirname: ofText('dirname', ([file = '']) => posix.dirname(file)),
    basename: ofText('basename', ([file = '', suffix]) => posix.basename(file, suffix)),
    extname: ofText('extname', ([file = '']) => posix.extname(file)),
    parse: ofText('parse', ([file = ''], place) => Table.of({ ...posix.parse(file) }, place)),
  })
  path.cells.set('posix', { value: path, place: {} })
  const yaml = ofText('parse', ([text = ''], place) => {
    budget.spend(text.length / 4, place)
    const document = new Problems().attempt(() => parseYaml(text, { file: '', firstLine: 1 }))
    return document ? fromPlain(document.data, budget, place) : new Unknown('YAML that is not valid', place)
  })
  const matter = new ScriptFunction(([written], at) =>
    ofText('matter', ([text = ''], place) => {
      const page = new Problems().attempt(() => splitFrontMatter(text, ''))
      budget.spend((text.length - (page?.body.length ?? 0)) / 4, place)
      if (!page || page.fault) return new Unknown('front matter that is not valid', place)
      return fromPlain({ data: page.document?.data ?? {}, content: page.body }, budget, place)
    }).call([written], at),
  )
  const fileURLToPath = ofText('fileURLToPath', ([url = '']) => decodeURIComponent(url.replace(/^file:\/\//, '')))
  return new Map<string, ScriptValue>([
    ['path', path],
    ['url', Table.of({ fileURLToPath })],
    ['fs', fileFunctions(tree, cwd, budget)],
    ['yaml', Table.of({ parse: yaml })],
    ['gray-matter', matter],
    ['js-yaml', Table.of({ load: yaml })],
  ])
}

function fileFunctions(tree: FileTree, cwd: string, budget: ScriptBudget): Table {
  const ofPath = (work: (path: string, place: Place, options: ScriptValue) => ScriptValue): ScriptFunction =>
    new ScriptFunction(([written, options], at) =>
      builtIn('fs', ([text], place) => {
        budget.spend(String(text).length, place)
        const path = repositoryPath(cwd, String(text))
        return path === undefined ? new Unknown('a file outside the repository', place) : work(path, place, options)
      }).call([written], at),
    )
  const entry = (path: string, name?: string): Table =>
    Table.of({
      name,
      isDirectory: new ScriptFunction(() => tree.kind(path) === 'folder'),
      isFile: new ScriptFunction(() => tree.kind(path) === 'file'),
    })
  return Table.of({
    existsSync: ofPath((path) => tree.kind(path) !== undefined),
    statSync: ofPath((path) => entry(path)),
    lstatSync: ofPath((path) => entry(path)),
    readFileSync: ofPath((path, place) => textOfFile(tree, path, budget, place)),
    readdirSync: ofPath((path, place, options) => {
      const option = (name: string): ScriptValue => options instanceof Table && options.get(name)
      if (option('recursive')) return new Unknown('a recursive readdirSync()', place)
      const names = tree.list(path).map(({ name }) => name)
      budget.spend(names.length, place)
      return ScriptList.of(
        names.map((name) => (option('withFileTypes') ? entry(joinPath(path, name), name) : name)),
        place,
      )
    }),
  })
}
