// A calendar day is text, "YYYY-MM-DD". As a Date it would be an instant, and a different day in
// another time zone.

/** Whether the text is a day that exists, as "YYYY-MM-DD". */
export function isCalendarDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true
}
