import { asShortNumber } from '../numbers'
import type { ApiStyle } from '../style'

/** json-server 1. For 0.17, use `rest`. */
export const style: ApiStyle = {
  name: 'json-server',
  update: 'PATCH',
  decimal: asShortNumber,
  list: {
    page: ({ page, size }) => ({ _page: page, _per_page: size }),
    sort: (key, isDescending) => ({ _sort: `${isDescending ? '-' : ''}${key}` }),
    items: 'data',
    total: 'items',
    pageCount: 'pages',
  },
}
