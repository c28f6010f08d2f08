import { perLanguage } from './language'
import { unmistakably } from './local-time'
import { t } from './translate'

const days = perLanguage((locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' }))

/** A calendar day in the page's language, and the same day in every time zone. */
export function formatDay(day: string | null): string {
  return day === null ? '' : days().format(new Date(day))
}

const instants = perLanguage(
  (locale) => new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeStyle: 'short' }),
)

/** An instant in the page's language, and the user's time zone. */
export function formatInstant(instant: string | null): string {
  return instant === null ? '' : unmistakably(instants().format(new Date(instant)), instant)
}

/** "Yes" or "No". */
export function formatBoolean(value: boolean | null): string {
  return value === null ? '' : value ? t('Yes') : t('No')
}

const currencies = perLanguage((locale) => ({ locale, formats: new Map<string, Intl.NumberFormat>() }))

/** An amount of a currency such as "EUR", in whole units, as the language writes it. */
export function formatMoney(amount: number | string | null, currency: string): string {
  if (amount === null) return ''
  const { locale, formats } = currencies()
  const format = formats.get(currency) ?? new Intl.NumberFormat(locale, { style: 'currency', currency })
  formats.set(currency, format)
  return format.format(amount as number)
}
