import { asShortNumber } from '../numbers'
import type { ApiStyle } from '../style'

/** NestJS, with the routes of `nest g resource`, and with or without `offset` and `limit`. */
export const style: ApiStyle = {
  name: 'nest',
  update: 'PATCH',
  decimal: asShortNumber,
  id: asShortNumber,
  list: { page: ({ offset, size }) => ({ offset, limit: size }) },
}
