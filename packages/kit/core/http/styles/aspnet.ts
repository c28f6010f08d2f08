import { asNumber } from '../numbers'
import type { ApiStyle } from '../style'

/** An ASP.NET Core API controller, which has no paging of its own. It follows the docs, and has not been run. */
export const style: ApiStyle = {
  name: 'aspnet',
  update: 'PUT',
  decimal: asNumber,
  id: asNumber,
  csrf: { cookie: 'XSRF-TOKEN', header: 'X-XSRF-TOKEN' },
  list: {},
}
