export interface CalendarDate {
  /** `YYYY-MM-DD`: the day as written, whatever its time zone or ours. */
  day: string
  /** Milliseconds since 1970. A date with no zone is in UTC. */
  time: number
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ')

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i
// A zone's name is passed over: several zones share one, and the day stays as written in any case.
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d?):?(\d\d)?)?(?: \(?[a-z]{2,4}[tck]\)?)?$/i
const DAYS = [
  /^(?<year>\d{4})[-/.年년] ?(?<month>\d\d?|\p{L}{3,})[-/.月월] ?(?<day>\d\d?)[日일.]?$/u,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)$/,
  /^(?<month>\p{L}{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$/u,
  /^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ /-](?<month>\p{L}{3,})\.?,?[ /-](?<year>\d{4})$/u,
]
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/

/** Every day that a text can mean: none if it is no date, and two for the likes of `03/04/2026`. */
export function readDate(text: string): CalendarDate[] {
  const written = text.trim().replace(/\s+/g, ' ').replace(WEEKDAY, '')
  const clock = TIME.exec(written)
  const sinceMidnight = clock ? millisecondsOf(clock) : 0
  if (sinceMidnight === undefined) return []

  const days = new Set(readings(written.slice(0, clock?.index)).flatMap((parts) => dayOf(parts) ?? []))
  return [...days].map((day) => ({ day, time: Date.parse(day) + sinceMidnight }))
}

/** A `Date` for a text that YAML and TOML take for one; any other text as it is. */
export function dateOrText(text: string): Date | string {
  const [date] = /^\d{4}-\d\d?-\d\d?(?!\d)/.test(text) ? readDate(text) : []
  return date ? new Date(date.time) : text
}

/** `March 5, 2026` */
export function formatDay(day: string): string {
  const [year, month = 0, date] = day.split('-').map(Number)
  return `${MONTHS[month - 1]} ${date}, ${year}`
}

type DayParts = Partial<Record<'year' | 'month' | 'day', string>>

function readings(written: string): DayParts[] {
  const [, first, second, year] = YEAR_LAST.exec(written) ?? []
  if (!year) return DAYS.flatMap<DayParts>((pattern) => pattern.exec(written)?.groups ?? [])
  return [
    { year, month: first, day: second },
    { year, month: second, day: first },
  ]
}

function dayOf({ year, month = '', day = '' }: DayParts): string | undefined {
  const number = Number(month) || MONTHS.findIndex((name) => name.toLowerCase().startsWith(month.toLowerCase())) + 1
  const iso = `${year}-${String(number).padStart(2, '0')}-${day.padStart(2, '0')}`
  return new Date(iso).getUTCDate() === Number(day) ? iso : undefined
}

function millisecondsOf([, hours, minutes, seconds = '0', half, sign, ...zone]: RegExpExecArray): number | undefined {
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours)
  if (hour > 23 || Number(minutes) > 59 || Number(seconds) > 60) return undefined
  const offset = (sign === '-' ? -1 : 1) * (Number(zone[0] ?? 0) * 60 + Number(zone[1] ?? 0))
  return ((hour * 60 + Number(minutes) - offset) * 60 + Number(seconds)) * 1000
}
