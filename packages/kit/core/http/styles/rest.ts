import type { ApiStyle } from '../style'

/** Plain REST, as the example API speaks it: a list is one array of all the records. */
export const style: ApiStyle = { name: 'rest', update: 'PUT', list: {} }
