import { type CodedField, withCode } from './field-code.ts'
import { type Field, parseFields } from './fields.ts'
import type { Origin } from './plan.ts'
import { valuesOf } from './samples/values.ts'

/** A feature's fields, from what --fields and --id say. */
export function typedOrigin(text: string, idKey: string | undefined): Origin {
  const fields = parseFields(text)
  if (idKey !== undefined && !/^[\w$@.-]+$/.test(idKey)) {
    throw new Error(`--id needs a key, such as _id or uuid, and "${idKey}" is none.`)
  }
  if (fields.some(({ key }) => key === idKey)) {
    throw new Error(
      `--id makes "${idKey}" each record's id, which the server sets. Leave it out of --fields.`,
    )
  }

  return {
    verbs: ['create', 'update', 'delete'],
    code({ many, owner, featureNamed }) {
      if (fields.some(({ name }) => name === owner?.name)) {
        throw new Error(`--parent adds the field "${owner?.name}" by itself. Leave it out of --fields.`)
      }
      function code(field: Field, at: number): CodedField {
        const other = field.target && featureNamed(field.target)
        if (other?.owner && field !== owner && other.owner !== owner?.name) {
          throw new Error(
            `"${other.feature}" is listed only by its parent, so only a feature with the same --parent can refer to it.`,
          )
        }
        return withCode(field, valuesOf(field, many, at === 0), other)
      }
      return { shown: fields.map(code), owner: owner && code(owner, fields.length) }
    },
  }
}
