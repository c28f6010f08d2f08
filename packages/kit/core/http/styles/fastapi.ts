import { asNumber } from '../numbers'
import type { ApiStyle } from '../style'

/** FastAPI, with routes as its tutorial declares them. Its full-stack template puts a list in `data`. */
export const style: ApiStyle = {
  name: 'fastapi',
  finalSlash: 'lists',
  keys: 'snake',
  update: 'PUT',
  id: asNumber,
  list: { page: ({ offset, size }) => ({ skip: offset, limit: size }), items: 'data' },
}
