import type { ReactElement, ReactNode } from 'react'
import { AppError, isSecret } from '#core'
import type { JsonSchema } from '../catalogue'
import { Field, Input, Select } from '../parts'

/** A field for each property. An input that is no object is one field. */
function fieldsOf(schema: JsonSchema): [name: string, schema: JsonSchema][] {
  return Object.entries(schema.properties ?? { input: schema }).map(([name, field]) => [
    name,
    typeof field === 'object' ? field : {},
  ])
}

export function InputFields({ schema }: { schema: JsonSchema }): ReactNode {
  return fieldsOf(schema).map(([name, field]) => (
    <Field
      key={name}
      label={name}
      layout={field.type === 'boolean' ? 'row' : 'stack'}
      hint={field.description}
    >
      {controlFor(name, field)}
    </Field>
  ))
}

function controlFor(name: string, field: JsonSchema): ReactElement<object> {
  const initial = field.default === undefined ? '' : textOf(field.default, field)
  if (field.type === 'boolean') {
    return <Input type="checkbox" name={name} defaultChecked={field.default === true} />
  }
  if (field.enum) {
    const options = field.enum.map((value) => textOf(value, field))
    return (
      <Select name={name} defaultValue={initial}>
        {options.map((text) => (
          <option key={text}>{text}</option>
        ))}
      </Select>
    )
  }
  return (
    <Input
      name={name}
      type={isSecret(name) ? 'password' : 'text'}
      autoComplete="off"
      placeholder={field.type === 'string' ? '' : 'JSON'}
      defaultValue={initial}
    />
  )
}

const textOf = (value: unknown, { type }: JsonSchema): string =>
  type === 'string' ? String(value) : JSON.stringify(value)

/** What the fields hold. Text stays text, anything else is JSON, and an empty optional field is left out. */
export function inputFrom(form: FormData, schema: JsonSchema): unknown {
  const entries = fieldsOf(schema).flatMap(([name, { type }]): [string, unknown][] => {
    const text = form.get(name)
    if (type === 'boolean') return [[name, text !== null]]
    if (
      typeof text !== 'string' ||
      (text === '' && !(type === 'string' && schema.required?.includes(name)))
    ) {
      return []
    }
    try {
      return [[name, type === 'string' ? text : JSON.parse(text)]]
    } catch {
      throw new AppError('invalid', { message: `${name} must be JSON, such as 12 or ["a"].` })
    }
  })
  return schema.properties ? Object.fromEntries(entries) : entries[0]?.[1]
}
