const defaultMessages = {
  offline: 'Cannot reach the server. You may be offline, or it may be down.',
  timeout: 'The server took too long to answer.',
  unauthenticated: 'Sign in to continue.',
  forbidden: 'You are not allowed to do that.',
  'not-found': 'The server could not find what was asked for.',
  conflict: 'Someone else changed this at the same time. Try again.',
  invalid: 'Some of the input is not valid.',
  'rate-limited': 'Too many attempts. Wait a little, then try again.',
  server: 'The server had a problem.',
  'bad-response': 'The server sent an answer that the app cannot read.',
  cancelled: 'Cancelled.',
  unexpected: 'Something went wrong in the app.',
}

/** Why something failed. `unexpected` is a bug; `cancelled` is no failure at all. */
export type ErrorKind = keyof typeof defaultMessages

/** A message for each field that is wrong, by the field's dotted path. */
export type FieldErrors = Readonly<Record<string, string>>

interface Details {
  readonly message?: string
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

  constructor(kind: ErrorKind, { message, fields = {}, status, cause }: Details = {}) {
    super(message ?? defaultMessages[kind], { cause })
    this.kind = kind
    this.fields = fields
    this.status = status
  }
}

/** Whether `error` is an `AppError` of the given kind. */
export function hasKind(error: unknown, kind: ErrorKind): boolean {
  return error instanceof AppError && error.kind === kind
}

/** Gives an `AppError` as it is, and wraps anything else as `unexpected`. */
export function toAppError(error: unknown): AppError {
  if (error instanceof AppError) return error
  const reason = error instanceof Error ? error.message : String(error)
  return new AppError('unexpected', { message: `Something went wrong: ${reason}`, cause: error })
}

/** For `.catch()`: lets these kinds of failure pass as a success, and throws the others on. */
export function ignore(...kinds: ErrorKind[]): (error: unknown) => undefined {
  return (error) => {
    if (!kinds.some((kind) => hasKind(error, kind))) throw error
  }
}
