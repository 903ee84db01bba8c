import type { PhrasingContent, RootContent } from 'mdast'
import type { Group } from '../nodes.js'
import type { RenderState } from '../render-state.js'
import type { WrittenTag } from './tag-reader.js'

/** Gives the first of these attributes that has a plain value. */
export type Read = (...names: string[]) => string | undefined

/** Makes the node for a component's tag, unless that would take running its attributes. */
export type Component = (read: Read, tag: WrittenTag, page: RenderState) => RootContent | undefined

export function group(children: RootContent[] = []): Group {
  return { type: 'group', children }
}

export function element(name: string, className: string, children: RootContent[] = []): Group {
  return { ...group(children), data: { hName: name, hProperties: { className: className.split(' ') } } }
}

export function words(value: string | undefined): PhrasingContent[] {
  return value ? [{ type: 'text', value }] : []
}
