import type { Problem } from '../problems/problem.js'
import { keyOf, type Problems } from '../problems/problems.js'

const NAMED_SITES = 3

/** Reports each problem once. One that only some of the sites have says which, since its file may be a shared one. */
export function mergeDomainProblems(bySite: Map<string, Problems>, into: Problems): void {
  const merged = new Map<string, { problem: Problem; keys: string[] }>()
  for (const [key, problems] of bySite) {
    for (const problem of problems.list()) {
      const text = keyOf(problem)
      if (!merged.get(text)?.keys.push(key)) merged.set(text, { problem, keys: [key] })
    }
  }
  for (const { problem, keys } of merged.values()) {
    // The shared config was checked before, and every site finds its faults again.
    if (keys.length === bySite.size || into.has(problem)) into.add(problem)
    else into.add({ ...problem, message: `${problem.message} (${sitesNamed(keys)})` })
  }
}

function sitesNamed(keys: string[]): string {
  const more = keys.length > NAMED_SITES ? ` and ${keys.length - NAMED_SITES} more` : ''
  return `${keys.length === 1 ? 'site' : 'sites'} ${keys.slice(0, NAMED_SITES).join(', ')}${more}`
}
