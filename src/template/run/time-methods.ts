import { UserError } from '../../problems/problems.js'
import { formatTime, monthName, timeToString, weekdayName, yearDay } from '../format/time.js'
import { describeType } from '../kinds.js'
import { TypedInt } from '../values.js'
import type { Callable } from './callable.js'

const ZERO_TIME = Date.parse('0001-01-01T00:00:00Z')

function getter(read: (date: Date) => unknown): (date: Date) => Callable {
  return (date) => ({ parameters: [], call: () => read(date) })
}

function comparison(sign: number): (date: Date) => Callable {
  return (date) => ({
    parameters: ['any'],
    call: ([other]) => {
      if (other instanceof Date) return Math.sign(date.getTime() - other.getTime()) === sign
      throw new UserError(`cannot compare a date with ${describeType(other)}`)
    },
  })
}

/** The methods of Go's `time.Time` that are of use in a page. */
export const TIME_METHODS: Record<string, (date: Date) => Callable> = {
  Format: (date) => ({
    parameters: ['string'],
    call: ([layout], budget) => {
      budget.spend((layout as string).length * 8)
      return formatTime(date, layout as string)
    },
  }),
  String: getter(timeToString),
  Year: getter((date) => date.getUTCFullYear()),
  Month: getter((date) => new TypedInt('time.Month', date.getUTCMonth() + 1, monthName(date))),
  Day: getter((date) => date.getUTCDate()),
  Weekday: getter((date) => new TypedInt('time.Weekday', date.getUTCDay(), weekdayName(date))),
  YearDay: getter(yearDay),
  Hour: getter((date) => date.getUTCHours()),
  Minute: getter((date) => date.getUTCMinutes()),
  Second: getter((date) => date.getUTCSeconds()),
  Unix: getter((date) => Math.floor(date.getTime() / 1000)),
  UTC: getter((date) => date),
  IsZero: getter((date) => date.getTime() === ZERO_TIME),
  Before: comparison(-1),
  After: comparison(1),
  Equal: comparison(0),
}
