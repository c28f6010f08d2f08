import { type Api, propertiesOf, resolved, type Shape } from '../../tools/generate/api/description.ts'
import { nodeIn, type Node } from '../../tools/generate/api/document/node.ts'
import { fieldsOf } from '../../tools/generate/api/feature/fields.ts'
import { samplesOf } from '../../tools/generate/api/feature/samples.ts'
import type { Resource } from '../../tools/generate/api/resources/find.ts'
import { parseName } from '../../tools/generate/names.ts'
import { sampleSize } from '../../tools/generate/samples/values.ts'
import { exampleOf } from './examples.ts'

/** Records under the API's own keys, and with no id unless people choose it. */
export function sampleRecords(api: Api, resource: Resource): Node[] {
  const { idKey, list, get, undrawn } = resource
  const feature = parseName(resource.feature, 'feature')
  const columns = fieldsOf(api, resource, () => false)
    .filter(({ key, create }) => key !== idKey || create)
    .map((field) => {
      const isNumber = (field.read ?? field).shape.kind === 'number'
      const isReference =
        field.key !== idKey && /[a-z]Id$/.test(field.name) && (isNumber || !field.limits.pattern)
      const values = isReference ? ['1', '2', '3'] : samplesOf(field, feature, true)
      return { key: field.key, values: isNumber ? values.map(Number) : values }
    })
  const others = propertiesOf(api.models, get?.answer.shape ?? list.item)
    .filter(({ key }) => undrawn.includes(key))
    .map(({ key, shape }) => ({ key, values: [exampleOf(api, shape)] }))

  const records = Array.from({ length: sampleSize }, (_, at) =>
    Object.fromEntries([...columns, ...others].map(({ key, values }) => [key, values[at % values.length]])),
  )
  // Tests create the first two, so where people choose the id, those must be free.
  const first = records.slice(0, 2).map((record) => record[idKey])
  return records.filter((record) => !(idKey in record) || !first.includes(record[idKey]))
}

/** A record as one of the API's models shows it. */
export function shownAs(api: Api, { mapped }: Resource, model: Shape, record: Node): Node {
  const entries = propertiesOf(api.models, model).flatMap(({ key, shape, isRequired, isWriteOnly }) => {
    const { isNullable, default: usual } = resolved(api.models, shape)
    const reference = mapped.find(({ read }) => read?.within === key)
    const held = Object.hasOwn(record, reference?.key ?? key) ? record[reference?.key ?? key] : usual
    const value = reference && held ? { ...nodeIn(exampleOf(api, shape)), id: held } : held
    const shown = value ?? (isNullable ? null : isRequired ? exampleOf(api, shape, 1) : undefined)
    return isWriteOnly || shown === undefined ? [] : [[key, shown]]
  })
  return Object.fromEntries(entries)
}
