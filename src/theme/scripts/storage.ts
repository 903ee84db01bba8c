// A browser may refuse storage, or hold anything under our keys. The page then works, but forgets.
type Area = 'localStorage' | 'sessionStorage'

export function recall(area: Area, key: string): string | null {
  try {
    return window[area].getItem(key)
  } catch {
    return null
  }
}

export function remember(area: Area, key: string, value: string): void {
  try {
    window[area].setItem(key, value)
  } catch {
    // See above.
  }
}
