export { untilAborted } from './browser/abort'
export { type Cookies, cookies } from './browser/cookies'
export { saveFile } from './browser/save-file'
export { type SignOuts, signOuts } from './browser/sign-outs'
export { type AppStorage, storage, tabStorage } from './browser/storage'
export { useUrlText } from './browser/use-url-text'
export { type Container, createContainer, currentScope } from './di/container'
export { ContainerProvider, useService } from './di/react'
export {
  type Deps,
  type Lifetime,
  type Needs,
  type Override,
  override,
  type Overrides,
  type Service,
  service,
} from './di/service'
export {
  anyTextField,
  choiceField,
  dayField,
  decimalField,
  emailField,
  fileField,
  instantField,
  integerField,
  jsonField,
  longTextField,
  namedField,
  numberField,
  optionalField,
  refField,
  refsField,
  renameFields,
  secretField,
  tagsField,
  textField,
  urlField,
} from './form/fields'
export { drafts } from './form/draft-keeper'
export { editOf } from './form/edit-of'
export { formsStore, hasUnsavedText } from './form/unsaved'
export { limited, type Limits } from './form/limits'
export { type Edit, EditConflict, refuseConflict } from './gateway/edit'
export type { Attachment } from './gateway/files'
export { type Gateway, gateway, gatewaySidesStore, sideOf } from './gateway/gateway'
export { type InMemoryResource, inMemoryResource } from './gateway/in-memory-resource'
export { pageOf } from './gateway/page-of'
export type { Bounds, ListQuery, Paged, Resource, WithId } from './gateway/resource'
export { type Fault, interceptCalls, type Simulation, simulationStore } from './gateway/simulation'
export {
  createHttpClient,
  type HttpAnswer,
  type HttpClient,
  httpClient,
  httpClientNeeds,
  type HttpOptions,
  type Transport,
  transport,
} from './http/client'
export { asFile } from './http/download'
export {
  booleanDto,
  dayDto,
  decimalDto,
  type Dto,
  type FieldDto,
  fieldDto,
  fileDto,
  instantDto,
  keyedDto,
  numberDto,
  oneOfDto,
  optionalDto,
  refDto,
  refsDto,
  tagsDto,
  textDto,
} from './http/dto'
export { idDto } from './http/id-dto'
export { ExactNumber, parseJson } from './http/json'
export { path } from './http/path'
export { type HttpPolicy, httpPolicy } from './http/policy'
export { type Rest, rest } from './rest/rest'
export { signedTransport } from './http/signed-transport'
export { type ApiStyle, apiStyle, type QueryParams } from './http/style'
export { browserFetch } from './http/transport'
export { useListAsLeft } from './list/as-left'
export { filterOf, listInput, listQuery } from './list/query'
export { lastPage, listSearch } from './list/search'
export { type Choices, type Referred, useChoices, useLabel, useReference } from './list/references'
export { type Named, type SeenChoices, useSeenChoices } from './list/seen'
export { type ListShown, listShown, type RecordShown, recordShown } from './list/shown'
export { type Editor, useEditor, usePickerEditor } from './list/use-editor'
export { type ListControls, useListControls } from './list/use-list-controls'
export { useLocalList } from './list/use-local-list'
export { apiUrl, type Config, config, type GatewaySide, type OwnSettings, settings } from './settings/config'
export { type CacheKey, cacheKey } from './state/cache-key'
export { type PendingChanges, pendingChanges, usePending } from './state/pending'
export { queryClient, updateCache } from './state/query-client'
export {
  type RecordChange,
  type RecordChanges,
  recordChanges,
  recordKeys,
  withChanges,
} from './state/records'
export { selector } from './state/selector'
export { type Store, store, useStoreState } from './state/store'
export { type Transaction, transaction } from './state/transaction'
export { namesOf } from './table/names'
export { type TableShown, tableShown } from './table/shown'
export { type RowSelection, type TableStore, tableStore } from './table/store'
export { type TableControls, useTableControls } from './table/use-table-controls'
export { isCalendarDay } from './text/calendar-day'
export { formatCount, grouped } from './text/count'
export { parseCents, parseDecimal, parseNumber } from './text/decimal'
export { formatBoolean, formatDay, formatInstant, formatMoney } from './text/format'
export type { Referable, SheetColumns } from './text/holds'
export { currentLanguage, type Language, type Messages, onLanguageChange, setLanguage } from './text/language'
export { formatNumber } from './text/numbers'
export { countOf, matching, searchable } from './text/text'
export { compareText, wordsOf } from './text/words'
export { msg, plural, t, translate } from './text/translate'
export { type Text, useText } from './text/use-text'
export { type Call, type Middleware, middlewareStore, when } from './use-case/chain'
export {
  type CurrentUser,
  currentUser,
  type Permission,
  type Principal,
  type Register,
  requirePermission,
} from './use-case/current-user'
export { forEachOf, type Work } from './use-case/each'
export {
  AppError,
  type ErrorKind,
  errorKinds,
  type FieldErrors,
  hasKind,
  ignore,
  isCancelled,
  toAppError,
  UnknownOutcome,
  withoutDoubt,
} from './use-case/errors'
export { type AppEvents, type Confirmation, type Events, events, useAppEvent } from './use-case/events'
export { isSecret, maskSecrets } from './use-case/mask'
export { cacheMiddleware } from './use-case/middleware/cache'
export { confirmMiddleware } from './use-case/middleware/confirm'
export { errorMiddleware } from './use-case/middleware/error'
export { type LogEntry, type Logger, logger, logMiddleware } from './use-case/middleware/log'
export { permissionMiddleware } from './use-case/middleware/permission'
export { queueMiddleware } from './use-case/middleware/queue'
export { type Reporter, reporter, serverErrorMiddleware } from './use-case/middleware/server-error'
export { successMiddleware } from './use-case/middleware/success'
export { timingMiddleware } from './use-case/middleware/timing'
export { validateMiddleware } from './use-case/middleware/validate'
export { type Outcome, settle } from './use-case/outcome'
export type { Schema } from './use-case/schema'
export { type TaskQueue, taskQueue } from './use-case/task-queue'
export { type Command, command, type Policy, type Query, query, type UseCase } from './use-case/use-case'
export { type ExecuteOptions, type UseCaseService, useCaseService } from './use-case/use-case-service'
export { useLoad } from './use-case/use-load'
export { type Load, type Loaded, useQueryUseCase } from './use-case/use-query-use-case'
export { type Executor, useUseCase } from './use-case/use-use-case'
export { useWhileShown } from './use-case/use-while-shown'
