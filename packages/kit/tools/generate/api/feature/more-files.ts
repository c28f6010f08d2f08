import type { Names } from '../../features.ts'
import { flattened } from '../../field-code.ts'
import { parseName } from '../../names.ts'
import { render } from '../../render.ts'
import type { ActionCode } from './action-code.ts'
import type { CodedApiField, Form } from './form.ts'

type File = [path: string, code: string]

/** For each action, its use case, its button and any form. `data` is what the feature's own templates get. */
export function actionFiles(
  { feature, entity }: Names,
  actions: readonly ActionCode[],
  data: object,
): File[] {
  return actions.flatMap((action) => [
    ...render(
      'action',
      `src/features/${feature}/`,
      { action: action.file, entity },
      { ...data, action, all: flattened(action.fields) },
    ),
  ])
}

/** The picker of each `named` field. Its choices are another feature's records, or else those that this one's have. */
export function choiceFiles(
  { feature }: Names,
  fields: readonly CodedApiField[],
  featureNamed: Form['featureNamed'],
  data: object,
): File[] {
  return fields.flatMap((field) => {
    if (!field.Choice) return []
    const { target } = field.source
    const from =
      target && !target.isNested && target.feature !== feature ? featureNamed(target.feature) : undefined
    return [
      ...render(
        'choice',
        `src/features/${feature}/`,
        { choice: parseName(field.Choice, 'field').kebab },
        { ...data, field, from },
      ),
    ]
  })
}
