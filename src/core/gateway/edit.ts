import { msg, t } from '../text/translate'
import { AppError } from '../use-case/errors'

type Values = Readonly<Record<string, unknown>>

/** What a user has changed in a record. */
export interface Edit<Fields> {
  readonly id: string
  readonly changes: Partial<Fields>
  /** The record as they opened it. Without it, the changes are made whatever the record holds now. */
  readonly opened?: Values
}

/** Someone else has changed a field that the user has changed too. Nothing was saved. */
export class EditConflict extends AppError {
  /** The record as it stands now. */
  readonly current: Values

  constructor(current: Values, names: readonly string[]) {
    super('conflict', {
      message: msg('Someone else changed this while you were editing it, so nothing was saved.'),
      fields: Object.fromEntries(names.map((name) => [name, changeTo(name, current[name])])),
    })
    this.current = current
  }

  /** Its fields are those of `current`, and no server has spelt them. */
  override withFieldsRenamed(): AppError {
    return this
  }
}

/** Throws an `EditConflict` if the edit would replace a value that its author has not seen. */
export function refuseConflict({ changes, opened }: Edit<object>, current: Values): void {
  const differs = (name: string, value: unknown): boolean =>
    JSON.stringify(current[name]) !== JSON.stringify(value)
  const names = Object.entries(changes)
    .filter(
      ([name, value]) => opened && name in opened && differs(name, opened[name]) && differs(name, value),
    )
    .map(([name]) => name)
  if (names.length > 0) throw new EditConflict(current, names)
}

/** The changes that have a value. To clear a field, give it null. */
export function givenChanges<Fields>({ changes }: Edit<Fields>): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(changes).filter(([, value]) => value !== undefined),
  ) as Partial<Fields>
}

function changeTo(name: string, value: unknown): string {
  if (typeof value === 'boolean') {
    return value ? t('Someone else switched this on.') : t('Someone else switched this off.')
  }
  const shown = Array.isArray(value) ? value.join(', ') : value
  if (shown === null || shown === '') return t('Someone else cleared this.')
  const isReadable = (typeof shown === 'string' || typeof shown === 'number') && !name.endsWith('Id')
  return isReadable
    ? t('Someone else changed this to “{value}”.', { value: shown })
    : t('Someone else changed this too.')
}
