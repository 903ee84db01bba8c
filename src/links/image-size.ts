import { imageSize } from 'image-size'
import type { FileTree } from '../files/tree.js'

export interface Size {
  width: number
  height: number
}

/** The size at which a browser shows an image, or undefined if the file does not say. */
export function measureImage(tree: FileTree, file: string): Size | undefined {
  if (!/\.(png|jpe?g|gif|webp|avif|svg)$/i.test(file)) return undefined
  try {
    const bytes = tree.read(file)
    // An SVG with only a viewBox has a shape but no size: it fills the width that it is given.
    if (
      /\.svg$/i.test(file) &&
      !/<svg\s(?:[^>]*\s)?width=["'][\d.]+(px|pt)?["']/.test(bytes.toString('latin1', 0, 2000))
    )
      return undefined
    const { width, height, orientation = 1 } = imageSize(bytes)
    if (!width || !height) return undefined
    return orientation >= 5 ? { width: height, height: width } : { width, height }
  } catch {
    return undefined
  }
}
