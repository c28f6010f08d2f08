import { msg, t } from '../text/translate'
import { AppError } from '../use-case/errors'
import { isSame, mayBeStoredAs } from './stored'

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
  /** The fields whose value may be from a save of the user's own, whose outcome was unknown. */
  readonly perhapsOwn: readonly string[]

  constructor(current: Values, names: readonly string[], perhapsOwn: readonly string[] = []) {
    super('conflict', {
      message: names.every((name) => perhapsOwn.includes(name))
        ? msg('This has changed since you opened it, so nothing was saved.')
        : msg('Someone else changed this while you were editing it, so nothing was saved.'),
      fields: Object.fromEntries(names.map((name) => [name, changeIn({ current, perhapsOwn }, name)])),
    })
    this.current = current
    this.perhapsOwn = perhapsOwn
  }

  /** Its fields are those of `current`, and no server has spelt them. */
  override withFieldsRenamed(): AppError {
    return this
  }
}

/**
 * Throws an `EditConflict` if the edit would replace a value that its author has not seen.
 * `unconfirmed` are their earlier changes to this record, which may or may not have been stored.
 */
export function refuseConflict(
  { changes, opened }: Edit<object>,
  current: Values,
  unconfirmed: readonly Values[] = [],
): void {
  const names = Object.entries(changes)
    .filter(
      ([name, value]) =>
        opened && name in opened && ![opened[name], value].some((seen) => isSame(seen, current[name])),
    )
    .map(([name]) => name)
  const isPerhapsOwn = (name: string): boolean =>
    unconfirmed.some((sent) => name in sent && mayBeStoredAs(sent[name], current[name]))
  if (names.length > 0) throw new EditConflict(current, names, names.filter(isPerhapsOwn))
}

/** The changes that have a value. To clear a field, give it null. */
export function givenChanges<Fields>({ changes }: Edit<Fields>): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(changes).filter(([, value]) => value !== undefined),
  ) as Partial<Fields>
}

/** What has become of one field. `shown` is its value as the page would show it, where that is known. */
export function changeIn(
  { current, perhapsOwn }: Pick<EditConflict, 'current' | 'perhapsOwn'>,
  name: string,
  shown: string | number | undefined = plainly(name, current[name]),
): string {
  const value = current[name]
  if (perhapsOwn.includes(name)) {
    return shown
      ? t('This is now “{value}”, perhaps from your last try.', { value: shown })
      : t('This has changed, perhaps by your last try.')
  }
  if (typeof value === 'boolean') {
    return value ? t('Someone else switched this on.') : t('Someone else switched this off.')
  }
  if (isSame(value, null) || isSame(value, [])) return t('Someone else cleared this.')
  return shown !== undefined
    ? t('Someone else changed this to “{value}”.', { value: shown })
    : t('Someone else changed this too.')
}

function plainly(name: string, value: unknown): string | undefined {
  const parts = [value].flat()
  return parts.some((part) => part instanceof Object) || /Ids?$/.test(name) ? undefined : parts.join(', ')
}
