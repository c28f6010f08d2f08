import { asNumber } from '../numbers'
import type { ApiStyle } from '../style'

/** Spring MVC, with a `Pageable` and a `Page` or `PagedModel`. It follows the docs, and has not been run. */
export const style: ApiStyle = {
  name: 'spring',
  update: 'PUT',
  decimal: asNumber,
  id: asNumber,
  csrf: { cookie: 'XSRF-TOKEN', header: 'X-XSRF-TOKEN' },
  list: {
    page: ({ page, size }) => ({ page: page - 1, size }),
    sort: (key, isDescending) => ({ sort: [`${key},${isDescending ? 'desc' : 'asc'}`, 'id,asc'] }),
    items: 'content',
    total: ['page.totalElements', 'totalElements'],
    pageCount: ['page.totalPages', 'totalPages'],
  },
}
