import { parseName } from '../../names.ts'
import { camel, uniqueNames } from '../read/identifiers.ts'
import type { Action } from '../resources/actions.ts'
import type { Target } from '../resources/targets.ts'
import { type Binding, callCode } from './call-code.ts'
import { inFormOrder } from './choice.ts'
import { withApiCode } from './field-code.ts'
import { type ApiField, fieldsFor } from './fields.ts'
import { type CodedApiField, type Form, uniqueStems } from './form.ts'
import { writeLines } from './write-code.ts'

/** All that the templates write for one action. */
export interface ActionCode {
  /** Its method in the port, and the same as a file's name and as a type's. */
  readonly method: string
  readonly file: string
  readonly Action: string
  readonly label: string
  readonly words: string
  readonly asksFirst: boolean
  /** Those of its form, if it has one. */
  readonly fields: readonly CodedApiField[]
  /** The members that start its form with what the record has, where it replaces that. */
  readonly filled: readonly string[]
  readonly call: string
  /** The code of what a test gives it. */
  readonly sample: string
}

export function actionsCode(
  binding: Binding,
  actions: readonly Action[],
  targets: readonly Target[],
  form: Pick<Form, 'feature' | 'featureNamed'>,
  One: string,
  recordFields: readonly ApiField[],
): ActionCode[] {
  const { api } = binding
  const methods = uniqueNames([
    'list',
    'get',
    'create',
    'update',
    'delete',
    'all',
    'then',
    'constructor',
    'tostring',
    'valueof',
  ])
  const labels = new Set<string>()

  return actions.map((action) => {
    const wanted = camel(action.words.slice(0, 60), 'Action')
    const name = parseName(
      methods(/^(list|get|create|update|delete)$/.test(wanted) ? `${wanted}Action` : wanted),
      'action',
    )
    const label = labels.has(action.label) ? name.sentence : action.label
    labels.add(label)

    const fields = fieldsFor(api, action.mapped, { targets, hasCreate: true })
    const own = { ...form, api, Draft: `${One}${name.pascal}Draft`, hasModes: false, unique: uniqueStems() }
    const coded = inFormOrder(fields.map((field) => withApiCode(field, own)))
    const body = action.hasBody
      ? [`body: { ${writeLines(fields, action, 'create', { api }).join(', ')} }`]
      : []
    return {
      method: name.camel,
      file: name.kebab,
      Action: name.pascal,
      label,
      words: name.words,
      asksFirst: /delete|remove|purge|destroy|revoke|reset/i.test(label),
      fields: coded,
      filled: (['put', 'patch'].includes(action.operation.method) ? fields : []).flatMap(
        ({ key, name: own, type, isMany, inner, target }) => {
          const same = recordFields.find(
            (field) =>
              field.read &&
              field.key === key &&
              field.type === type &&
              field.isMany === isMany &&
              field.target === target,
          )
          return same && inner.length === 0
            ? `${own}: record.${same.name}${same.isOptional ? ` ?? blank${One}${name.pascal}.${own}` : ''}`
            : []
        },
      ),
      call: callCode(binding, action, { name: 'id', partCount: binding.parts.length }, body),
      sample:
        coded.length > 0
          ? `{ ${coded.map(({ name: key, type, sample, sampleCode }) => `${key}: ${type === 'file' ? sampleCode.slice(1, -1) : JSON.stringify(sample[0])}`).join(', ')} }`
          : 'undefined',
    }
  })
}
