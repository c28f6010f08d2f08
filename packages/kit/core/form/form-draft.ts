import type { FieldValues } from 'react-hook-form'
import { isRecord } from '../http/json'
import { isPassword } from './draft-keeper'
import { isSame } from './same'

/** Tells forms of one command apart by the records that they are about. */
export function draftNameOf(command: string, about: FieldValues): string {
  const ids = Object.entries(about).filter(([name]) => /^id$|Id$/.test(name))
  return [command, ...ids.map(([, id]) => String(id))].join(' ')
}

/** The fields that differ from the saved ones, without any password. Undefined if there are none. */
export function unsavedIn(
  values: FieldValues,
  saved: FieldValues,
  isHidden: (name: string) => boolean,
): FieldValues | undefined {
  function withoutSecrets(value: unknown, path: string): unknown {
    if (isPassword(path, value) || isHidden(path)) return ''
    if (Array.isArray(value)) return value.map((item, at) => withoutSecrets(item, `${path}.${at}`))
    if (!isRecord(value)) return value
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, withoutSecrets(item, `${path}.${key}`)]),
    )
  }

  const changed = Object.entries(values)
    .filter(([name, value]) => !isSame(value, saved[name]) && !isPassword(name, value) && !isHidden(name))
    .map(([name, value]) => [name, withoutSecrets(value, name)])
  return changed.length > 0 ? Object.fromEntries(changed) : undefined
}
