// What the code in src/api is made of. Nothing else needs these.
export { limited } from '../form/limits'
export { booleanDto as boolean, decimalDto as digits, numberDto as number } from '../http/dto'
export { asFile, asText } from '../http/download'
export { operation } from './operation'
export { exact, input, type Model, model, omitting, optional, variant } from './schemas'
