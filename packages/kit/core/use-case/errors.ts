import { msg, t, translate } from '../text/translate'

const defaultMessages = {
  offline: msg('Cannot reach the server. You may be offline, or it may be down.'),
  timeout: msg('The server took too long to answer.'),
  unauthenticated: msg('Sign in to continue.'),
  forbidden: msg('You are not allowed to do that.'),
  'not-found': msg('The server could not find what was asked for.'),
  conflict: msg('Someone else changed this at the same time. Try again.'),
  invalid: msg('Some of the input is not valid.'),
  'rate-limited': msg('Too many attempts. Wait a little, then try again.'),
  server: msg('The server had a problem.'),
  'bad-response': msg('The server sent an answer that the app cannot read.'),
  cancelled: msg('Cancelled.'),
  unexpected: msg('Something went wrong in the app.'),
}

/** Why something failed. `unexpected` is a bug; `cancelled` is no failure at all, unless it is an `UnknownOutcome`. */
export type ErrorKind = keyof typeof defaultMessages

/** Every `ErrorKind`. */
export const errorKinds = /* @__PURE__ */ Object.keys(defaultMessages) as readonly ErrorKind[]

/** A message for each field that is wrong, by the field's dotted path. */
export type FieldErrors = Readonly<Record<string, string>>

interface Details {
  /** Mark it with `msg`. One with a parameter is a function, so that it follows a change of language. */
  readonly message?: string | (() => string)
  readonly fields?: FieldErrors
  readonly status?: number
  readonly cause?: unknown
}

/** The one error that gateways and use cases throw. Its message is fit to show to a user. */
export class AppError extends Error {
  override readonly name = 'AppError'
  readonly kind: ErrorKind
  readonly fields: FieldErrors
  /** The HTTP status, if a server refused. */
  readonly status?: number
  /** The `Retry-After` header of that refusal. */
  declare readonly retryAfter?: string | null
  readonly #worded: () => string

  constructor(kind: ErrorKind, { message, fields = {}, status, cause }: Details = {}) {
    const words = message ?? defaultMessages[kind]
    const worded = typeof words === 'string' ? (): string => translate(words) : words
    super(worded(), { cause })
    this.#worded = worded
    this.kind = kind
    this.fields = fields
    this.status = status
  }

  /** The message in the language of this moment, for an error that stays on screen. */
  get text(): string {
    return this.#worded()
  }

  /** The same failure, with each field's message under another name. */
  withFieldsRenamed(rename: (path: string) => string): AppError {
    const { kind, status, cause } = this
    const fields = Object.entries(this.fields).map(([path, message]) => [rename(path), message])
    if (fields.length === 0) return this
    return new AppError(kind, { message: this.#worded, fields: Object.fromEntries(fields), status, cause })
  }
}

/**
 * A write that may or may not have been carried out: no answer came, or it came from a proxy. Any other
 * failure of a write is a refusal. Its `kind` is that of its `reason`.
 */
export class UnknownOutcome extends AppError {
  readonly reason: AppError

  constructor(
    reason: AppError,
    message = (): string => `${t('It is not known whether the change was made.')} ${reason.text}`,
  ) {
    super(reason.kind, { message, status: reason.status, cause: reason.cause })
    this.reason = reason
  }
}

/** For `.catch()`, on a write that does no harm twice, such as a sign-in: only the reason is worth telling. */
export function withoutDoubt(error: unknown): never {
  throw error instanceof UnknownOutcome ? error.reason : error
}

/** Whether a call was stopped, and is known to have changed nothing. Nobody needs to be told of that. */
export function isCancelled(error: AppError): boolean {
  return error.kind === 'cancelled' && !(error instanceof UnknownOutcome)
}

/** Whether `error` is an `AppError` of the given kind. */
export function hasKind(error: unknown, kind: ErrorKind): boolean {
  return error instanceof AppError && error.kind === kind
}

/** Gives an `AppError` as it is, and wraps anything else as `unexpected`. */
export function toAppError(error: unknown): AppError {
  if (error instanceof AppError) return error
  const reason = error instanceof Error ? error.message : String(error)
  return new AppError('unexpected', {
    message: () => t('Something went wrong: {reason}', { reason }),
    cause: error,
  })
}

/** For `.catch()`: lets these kinds of failure pass as a success, and throws the others on. */
export function ignore(...kinds: ErrorKind[]): (error: unknown) => undefined {
  return (error) => {
    if (!kinds.some((kind) => hasKind(error, kind))) throw error
  }
}

/** For `.catch()`: throws the failure on, with its field messages under the names that `rename` gives. */
export function renamingFields(rename: (path: string) => string): (error: unknown) => never {
  return (error) => {
    throw error instanceof AppError ? error.withFieldsRenamed(rename) : error
  }
}
