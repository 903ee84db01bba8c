/** Concurrency groups: one job runs, the newest waits, and any that waited before it is cancelled. */
export function makeGroups() {
  const groups = new Map()

  /** Resolves to what `work` returns, or to nothing if the job lost its place. */
  return async function inGroup(name, cancelInProgress, work) {
    const turn = { cancelled: false }
    if (!name) return work(turn)
    const group = groups.get(name) ?? groups.set(name, {}).get(name)
    if (group.running) {
      if (cancelInProgress) group.running.cancelled = true
      group.wake?.(false)
      if (!(await new Promise((wake) => (group.wake = wake)))) return undefined
    }
    group.running = turn
    try {
      return await work(turn)
    } finally {
      if (group.wake) group.wake(true)
      else group.running = undefined
      group.wake = undefined
    }
  }
}
