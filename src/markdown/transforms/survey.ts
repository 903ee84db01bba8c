import type { Nodes, Root } from 'mdast'
import type { VFile } from 'vfile'
import { type RenderState, pageOf } from '../render-state.js'

type NodeOf<Type, Node = Nodes> = Node extends { type: infer Own } ? (Type extends Own ? Node : never) : never

/** A page's nodes by type, each list in the order of the page. */
export class Survey {
  readonly #byType = new Map<string, Nodes[]>()
  /** Where ids come from: headings, raw HTML and nodes with attributes. */
  readonly anchors: Nodes[] = []

  constructor(root: Root) {
    this.#add(root)
  }

  of<Type extends Nodes['type']>(type: Type): NodeOf<Type>[] {
    return (this.#byType.get(type) ?? []) as NodeOf<Type>[]
  }

  #add(node: Nodes): void {
    const alike = this.#byType.get(node.type)
    if (alike) alike.push(node)
    else this.#byType.set(node.type, [node])
    if (node.data || node.type === 'heading' || node.type === 'html') this.anchors.push(node)
    if ('children' in node) for (const child of node.children) this.#add(child)
  }
}

/** Makes a remark plugin of a transform. The first to run walks the tree, once for all of them. */
export function transform<Result extends void | Promise<void>>(
  work: (nodes: Survey, page: RenderState) => Result,
): () => (root: Root, file: VFile) => Result {
  return () => (root, file) => work(surveyOf(root, file), pageOf(file))
}

export function surveyOf(root: Root, file: VFile): Survey {
  return (file.data.survey ??= new Survey(root)) as Survey
}

/** Makes a node stand for finished HTML. */
export function replaceWithHtml(node: Nodes, value: string): void {
  Object.assign(node, { type: 'html', value, data: undefined })
}

export function setProperty(node: Nodes, name: string, value: string): void {
  node.data ??= {}
  node.data.hProperties = { ...node.data.hProperties, [name]: value }
}
