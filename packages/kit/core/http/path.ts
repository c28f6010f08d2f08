import { t } from '../text/translate'
import { AppError } from '../use-case/errors'

/** A template tag that keeps each value one segment of the path: path`/orders/${id}`. */
export function path(parts: TemplateStringsArray, ...values: readonly (string | number)[]): string {
  const segments = values.map((value) => {
    // No spelling of these survives in a URL: the request would go to the parent path.
    if (/^\.{0,2}$/.test(String(value))) {
      throw new AppError('invalid', { message: () => t('"{value}" cannot be an id in a URL.', { value }) })
    }
    return encodeURIComponent(value)
  })
  return String.raw({ raw: parts }, ...segments)
}
