import type { RuleContext } from '../../../config/conventions.js'
import { joinPath } from '../../../files/paths.js'
import { Setting } from '../../setting.js'
import type { MkdocsConfig } from '../config.js'
import { gitignoreTest } from '../../path-patterns.js'
import { readPythonYaml } from '../python-yaml.js'
import { type FolderRules, type InheritedRules, itemFor, itemsOf } from './items.js'

/** The `.pages` of awesome-pages, or the `.nav.yml` of its successor awesome-nav, in a folder of the repository. */
export function readAwesomeRules(
  folder: string,
  { plugins }: MkdocsConfig,
  context: RuleContext,
): FolderRules | undefined {
  const [successor, plugin] = [plugins.get('awesome-nav'), plugins.get('awesome-pages')]
  const name = (successor ?? plugin)?.get('filename').text ?? (successor ? '.nav.yml' : '.pages')
  const file = joinPath(folder, name)
  if (!(successor ?? plugin) || context.tree.kind(file) !== 'file') return undefined
  const read = context.problems.attemptOrWarn((problems) => readPythonYaml(file, { tree: context.tree, problems }))
  if (!read) return undefined

  const rules = new Setting(read.data, read.placeOf)
  const [nav, arranged] = [rules.get('nav'), rules.get('arrange')]
  const items = itemsOf(nav.isSet ? nav : arranged)
  const appendsRest = nav.isSet ? rules.get('append_unmatched').flag : !items.some(({ rest }) => rest)
  return {
    title: rules.get('title').text,
    isHidden: rules.get('hide').flag,
    collapses: rules.get('collapse').flag,
    items: appendsRest ? [...items, itemFor('', '...', nav.place)] : items,
    inherited: inheritedRules(rules),
  }
}

/** What the plugins' own options say for all folders. */
export function awesomeDefaults({ plugins }: MkdocsConfig): InheritedRules {
  const plugin = plugins.get('awesome-pages')
  return plugins.has('awesome-nav') ? { isNatural: true } : plugin ? inheritedRules(plugin) : {}
}

function inheritedRules(rules: Setting): InheritedRules {
  const either = (old: string, key: string): string | undefined => rules.get(old).text ?? rules.get('sort', key).text
  const is = (value: string | undefined, wanted: string): boolean | undefined => (value ? value === wanted : undefined)
  const isSorted = ['order', 'order_by', 'sort_type'].some((key) => rules.get(key).isSet)
  const ignored = rules.get('ignore').texts
  const all: InheritedRules = {
    isDescending: is(either('order', 'direction'), 'desc'),
    isNatural: is(either('sort_type', 'type'), 'natural'),
    byTitle: is(either('order_by', 'by'), 'title'),
    folders: isSorted ? 'mixed' : (rules.get('sort', 'sections').text as InheritedRules['folders']),
    collapsesSingles: rules.get('collapse_single_pages').flag ?? rules.get('flatten_single_child_sections').flag,
    isIgnored: ignored.length > 0 ? gitignoreTest(...ignored) : undefined,
  }
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined))
}
