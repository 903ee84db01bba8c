import { readFileSync } from 'node:fs'
import { parse } from 'yaml'

const parsed = new Map()

/** Parses each file once. */
export function readYaml(path) {
  if (!parsed.has(path)) parsed.set(path, parse(readFileSync(path, 'utf8')))
  return parsed.get(path)
}
