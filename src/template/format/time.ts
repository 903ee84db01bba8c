const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
const DAY = 86_400_000

/** What each part of Go's reference time, Mon Jan 2 15:04:05 MST 2006, stands for. */
const PARTS: Record<string, (date: Date) => string | number> = {
  January: monthName,
  Jan: (date) => monthName(date).slice(0, 3),
  Monday: weekdayName,
  Mon: (date) => weekdayName(date).slice(0, 3),
  MST: () => 'UTC',
  '2006': (date) => zeros(date.getUTCFullYear(), 4),
  '06': (date) => zeros(date.getUTCFullYear() % 100, 2),
  '01': (date) => zeros(date.getUTCMonth() + 1, 2),
  '1': (date) => date.getUTCMonth() + 1,
  '02': (date) => zeros(date.getUTCDate(), 2),
  _2: (date) => String(date.getUTCDate()).padStart(2),
  '2': (date) => date.getUTCDate(),
  '002': (date) => zeros(yearDay(date), 3),
  __2: (date) => String(yearDay(date)).padStart(3),
  '15': (date) => zeros(date.getUTCHours(), 2),
  '03': (date) => zeros(date.getUTCHours() % 12 || 12, 2),
  '3': (date) => date.getUTCHours() % 12 || 12,
  '04': (date) => zeros(date.getUTCMinutes(), 2),
  '4': (date) => date.getUTCMinutes(),
  '05': (date) => zeros(date.getUTCSeconds(), 2),
  '5': (date) => date.getUTCSeconds(),
  PM: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  pm: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
}
const PART =
  /January|Monday|(?:Jan|Mon)(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?:0000|:00:00|:?00)?|[.,](?:0+|9+)(?!\d)/g

/** Go's `Time.Format`, in UTC. */
export function formatTime(date: Date, layout: string): string {
  return layout.replace(PART, (part) => {
    if (part.startsWith('Z')) return 'Z'
    if (part.startsWith('-')) return `+00${part.slice(3)}`
    return String(PARTS[part]?.(date) ?? fractionOfSecond(date, part))
  })
}

/** As Go prints a time. */
export function timeToString(date: Date): string {
  return formatTime(date, '2006-01-02 15:04:05.999 -0700 MST')
}

export function monthName(date: Date): string {
  return MONTHS[date.getUTCMonth()] ?? ''
}

export function weekdayName(date: Date): string {
  return WEEKDAYS[date.getUTCDay()] ?? ''
}

export function yearDay(date: Date): number {
  return (date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY + 1
}

/** `.000` keeps trailing zeros, `.999` drops them. */
function fractionOfSecond(date: Date, part: string): string {
  const text = `${part.charAt(0)}${zeros(date.getUTCMilliseconds(), 3)}000000`.slice(0, part.length)
  return part.endsWith('0') ? text : text.replace(/[.,]?0*$/, '')
}

function zeros(number: number, length: number): string {
  return String(number).padStart(length, '0')
}
