import type { Link, Nodes, RootContent, Text } from 'mdast'
import type { RepositoryLinks } from '../../config/optional-syntax.js'
import { childrenOf, plainText, text } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'

const NAME = String.raw`[a-z\d][\w-]{0,38}`
const PROJECT = String.raw`\w[\w.-]{0,99}(?<!\.)`
const SHORTHAND = new RegExp(
  String.raw`(?<![\w/@#&.-])(?:@(?<mention>${NAME}(?:/${PROJECT})?)|` +
    String.raw`(?:(?:(?<owner>${NAME})/)?(?<project>${PROJECT})(?=[#!?@]))?` +
    String.raw`(?:(?<sign>[#!?])(?<number>[1-9]\d{0,8})|@?(?<hash>[a-f\d]{40})))(?![\w-])`,
  'gi',
)
const PAGE =
  /^\/([^/]+\/[^/]+)(?:\/-)?\/(?:(?:issues|pull|merge_requests|discussions)\/(\d+)|commit\/([a-f\d]{7})\w*)\/?$/
const FOLDERS: Record<string, string> = { '#': 'issues', '!': 'pull', '?': 'discussions' }

/** The `#12`, `owner/name#12`, `@name` and commit hashes of MagicLink. */
export function repositoryLinks({ host, repository, expands, shortens }: RepositoryLinks): Dialect {
  const [ownOwner, ownProject] = repository.split('/')
  const prefixFor = (other: string, sign = ''): string => (other === repository ? '' : other + sign)

  function meaningOf(groups: Record<string, string | undefined>): [path: string, label: string] | undefined {
    const { mention, owner = ownOwner, project = ownProject, sign = '', number, hash } = groups
    if (mention) return [mention, mention.includes('/') ? mention : `@${mention}`]
    if (!owner || !project) return undefined
    const named = `${owner}/${project}`
    if (hash) return [`${named}/commit/${hash}`, prefixFor(named, '@') + hash.slice(0, 7)]
    const folder = sign === '!' && host.includes('gitlab') ? 'merge_requests' : FOLDERS[sign]
    return [`${named}/${folder}/${number}`, `${prefixFor(named)}#${number}`]
  }

  function expand({ value, position }: Text): RootContent[] {
    const nodes: RootContent[] = []
    let done = 0
    for (const { 0: written, index, groups = {} } of value.matchAll(SHORTHAND)) {
      const [path, label = ''] = meaningOf(groups) ?? []
      if (!path) continue
      const link: Link = { type: 'link', url: `${host}/${path}`, children: [{ type: 'text', value: label }] }
      nodes.push(text(value.slice(done, index)), link)
      done = index + written.length
    }
    return [...nodes, text(value.slice(done))].map((node) => ({ ...node, position }))
  }

  function shorten(link: Link): void {
    if (!link.url.startsWith(host) || plainText(link) !== link.url) return
    const [, named, number, hash] = PAGE.exec(link.url.slice(host.length)) ?? []
    if (!named) return
    link.children = [{ type: 'text', value: hash ? prefixFor(named, '@') + hash : `${prefixFor(named)}#${number}` }]
  }

  function visit(parent: Nodes): void {
    if (parent.type === 'link' && shortens) shorten(parent)
    if (!('children' in parent) || parent.type === 'link' || parent.type === 'linkReference') return
    let isInAnchor = false
    parent.children = childrenOf(parent).flatMap((child) => {
      if (child.type === 'html' && /^<\/?a[\s>]/i.test(child.value)) isInAnchor = child.value[1] !== '/'
      if (!isInAnchor) visit(child)
      return child.type === 'text' && expands && !isInAnchor && !child.data ? expand(child) : child
    })
  }

  return { finish: visit }
}
