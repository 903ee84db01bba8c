import { fails, prints } from '../render.js'

const data = { at: new Date('2024-02-09T15:04:07.250Z'), day: new Date('2025-12-31'), zero: new Date('0001-01-01') }

prints(
  [
    ['{{ .day }}', '2025-12-31 00:00:00 &#43;0000 UTC'],
    ['{{ .at.Format "Monday, January 2, 2006 at 3:04pm" }}', 'Friday, February 9, 2024 at 3:04pm'],
    ['{{ .at.Format "Mon Jan _2 06 002 15:04:05.000 MST" }}', 'Fri Feb  9 24 040 15:04:07.250 UTC'],
    ['{{ .at.Format "2006-01-02T15:04:05.999Z07:00" }}', '2024-02-09T15:04:07.25Z'],
    ['{{ "03 PM -07:00 Janet _2006" | .day.Format }}', '12 AM &#43;00:00 Janet _2025'],
    ['{{ .at.Year }} {{ .at.Month }} {{ .at.Day }} {{ .at.Weekday }} {{ .day.YearDay }}', '2024 February 9 Friday 365'],
    ['{{ printf "%02d" .at.Month }} {{ eq .at.Month 2 }} {{ slice .at.Month.String 0 3 }}', '02 true Feb'],
    ['{{ .at.IsZero }} {{ .zero.IsZero }} {{ .at.Unix }}', 'false true 1707491047'],
    ['{{ .at.Before .day }} {{ .at.After .day }} {{ .at.Equal .at }} {{ eq .at .day }}', 'true false true false'],
    ['<script>{{ .day }}, {{ .day.Month }}</script>', '<script>"2025-12-31T00:00:00Z", "December"</script>'],
  ],
  data,
)

fails(
  [
    ['{{ .at.format "2006" }}', 1, 'Did you mean "Format"?'],
    ['{{ .at.getTime }}', 1, 'no field "getTime"'],
    ['{{ .at.Format }}', 1, 'Format takes 1 argument, not 0'],
    ['{{ lt .at .day }}', 1, '.Before'],
    ['{{ .at.After "2024" }}', 1, 'cannot compare a date with a string'],
  ],
  data,
)
