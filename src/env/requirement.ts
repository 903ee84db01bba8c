import type { EnvField, EnvRule } from './field.js'

/** What a value must be or do to satisfy some rules, to follow the word "must". */
export function requirement(rules: EnvRule[], field: EnvField): string {
  return rules.map((rule) => wording(rule, field)).join(' and ')
}

function wording(rule: EnvRule, field: EnvField): string {
  const settings = field as unknown as Record<string, unknown>
  const setting = JSON.stringify(settings[rule] ?? settings[rule.replace('With', '_with')])
  const unit = field.type === 'string' ? ` character${setting === '1' ? '' : 's'} long` : ''
  const wordings: Record<EnvRule, string> = {
    missing: 'be set',
    type: `be ${describeType(field)}`,
    min: `be at least ${setting}${unit}`,
    max: `be at most ${setting}${unit}`,
    length: `be exactly ${setting}${unit}`,
    url: 'be a full URL, such as https://example.com',
    includes: `include ${setting}`,
    startsWith: `start with ${setting}`,
    endsWith: `end with ${setting}`,
    gt: `be greater than ${setting}`,
    lt: `be less than ${setting}`,
    int: 'be a whole number',
  }
  return wordings[rule]
}

export function describeType(field: EnvField): string {
  if (field.type === 'enum') return `one of ${field.values.map((value) => JSON.stringify(value)).join(', ')}`
  return { string: 'text', number: 'a plain decimal number', boolean: 'true or false' }[field.type]
}
