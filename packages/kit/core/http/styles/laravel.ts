import type { ApiStyle } from '../style'

/** Laravel, with `paginate()`, and with or without API resources. */
export const style: ApiStyle = {
  name: 'laravel',
  keys: 'snake',
  // Its rules usually require every field, under PATCH too.
  update: 'PUT',
  csrf: { cookie: 'XSRF-TOKEN', header: 'X-XSRF-TOKEN' },
  multipart: { listSuffix: '[]', booleans: 'digits', methodField: '_method' },
  record: 'data',
  list: {
    page: ({ page }) => ({ page }),
    items: 'data',
    total: ['meta.total', 'total'],
    pageCount: ['meta.last_page', 'last_page'],
  },
}
