// Import this as '@/core/form'. It is not in core's index, so that only routes with a form load it.
export { type BulkEditProps, type BulkForm, useBulkForm } from './bulk-form'
export { useCommandForm } from './command-form'
export type { CommandForm } from './form'
export { useRecordForm } from './record-form'
export { type Rows, useRows } from './rows'
