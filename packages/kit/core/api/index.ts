// For a gateway that is built on src/api.
export { pagingIn } from '../http/paging'
export { createdId } from '../http/request'
export { type ApiResource, apiResource, type Operations } from '../resource/engine'
export { idParts, joinId, ownId } from '../resource/ids'
export { nested } from '../resource/nested'
export {
  dayOf,
  demanded,
  found,
  fromJsonText,
  idInLink,
  idOf,
  inside,
  instantOf,
  maybe,
  namedOf,
  newFile,
  textOf,
  toJsonText,
  unlessBlank,
} from './mapping'
