import { escapeHtml } from '../html/escape.js'
import type { Block } from './blocks.js'
import { unwrap } from './html-key.js'

// What was deleted comes back as text in plain blocks. Its scripts, ids and links would be wrong on the new page.

export const MARK = 'data-preview-mark'

const KEPT_ATTRIBUTES = ['align', 'class', 'colspan', 'data-variant', 'rowspan', 'start']

/** A template is valid anywhere, also among rows or list items, and is no part of the page until it is asked for. */
export function deletion(html: string): string {
  return html && `<template ${MARK}="deleted">${html}</template>`
}

export function deletedText(parts: { text: string; style: string }[], isPreformatted: boolean): string {
  const text = parts.map((part) => part.text).join('')
  if (text === '' || (!isPreformatted && text.trim() === '')) return ''
  const html = escapeHtml(isPreformatted ? text : unwrap(text))
  const isCode = !isPreformatted && parts.every(({ style }) => style.includes('<code'))
  return `<del ${MARK}="deleted">${isCode ? `<code>${html}</code>` : html}</del>`
}

export function deletedBlock({ name, attributes, children, pieces, isPreformatted }: Block): string {
  if (!name) return deletedText(pieces, isPreformatted)
  const kept = KEPT_ATTRIBUTES.filter((key) => key in attributes).map(
    (key) => ` ${key}="${escapeHtml(attributes[key] ?? '')}"`,
  )
  const tag = `<${name} ${MARK}="deleted"${kept.join('')}${name === 'details' ? ' open' : ''}>`
  return name === 'hr' ? tag : `${tag}${children.map(deletedBlock).join('')}</${name}>`
}
