import type { ApiStyle } from '../style'

/** A Rails API scaffold, with or without a gem that pages by `page`. */
export const style: ApiStyle = {
  name: 'rails',
  keys: 'snake',
  update: 'PATCH',
  multipart: { listSuffix: '[]' },
  list: { page: ({ page }) => ({ page }) },
}
