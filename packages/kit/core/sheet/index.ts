// Import this as '@/core/sheet', from a file that loads when it is needed. It brings the CSV library.
export { type Importer, useImport } from './use-import'
