import { wordsOf } from '../../../../core/text/text.ts'
import { literal, quoted, withLimits } from '../../code.ts'
import { type CodedField, labelled, type Place, placeOf, withCode } from '../../field-code.ts'
import { isFieldType } from '../../field-types.ts'
import { pascal } from '../read/identifiers.ts'
import { isScalar } from '../resources/call.ts'
import type { ApiField } from './fields.ts'
import type { CodedApiField, Form, Within } from './form.ts'
import { objectCode } from './object-code.ts'
import { patternExampleOf, samplesOf } from './samples.ts'

/** The code of a field, where a document makes it differ from that of its type. */
export function withApiCode(field: ApiField, form: Form, isFirst = false, within?: Within): CodedApiField {
  const { name, type, isOptional, isDemanded, isHidden, read, create, update } = field
  const place = placeIn(name, form, within)
  const sample = samplesOf(form.api, field, form.feature, isFirst)
  const other = type === 'ref' && field.target ? form.featureNamed(field.target.feature) : undefined
  const plain = withCode(
    {
      ...field,
      type: type === 'ref' && field.isMany ? 'refs' : isFieldType(type) ? type : 'text',
      target: undefined,
      isOptional: false,
    },
    sample,
    other,
    place,
  )
  const code = { ...plain, inner: [], ...ownCode(field, plain, form, place, isFirst, within) }

  const limited = withLimits(code.schema, { ...field.limits, example: patternExampleOf(field, sample) })
  const isHinted = (isOptional || (field.isMany && !field.limits.minItems && type !== 'tags')) && !isDemanded

  return {
    ...code,
    source: field,
    type,
    isMany: field.isMany,
    isOptional,
    isDemanded,
    isHidden,
    isHinted,
    schema: isOptional ? `optionalField(${limited})` : limited,
    blank: usualOf(field, !!within) ?? (isOptional ? 'null' : code.blank),
    labelled: field.inner.length > 0 ? code.labelled : labelled({ ...field, isHinted }, code.control, place),
    hasColumn: !!read && type !== 'file',
    isListed: !!read?.isListed,
    isCreated: !!create,
    isUpdated: !!update,
  }
}

/** The document's default. In an object that may be left blank, it would fill that in. */
function usualOf({ type, create, isMany, isDemanded }: ApiField, isInner: boolean): string | undefined {
  const usual = create?.whole.default
  if (
    !isScalar(usual) ||
    isMany ||
    !isFieldType(type) ||
    type === 'ref' ||
    type === 'file' ||
    (isInner && !isDemanded)
  ) {
    return undefined
  }
  if (type === 'boolean') return String(String(usual) === 'true')
  return type === 'integer' || type === 'number' ? literal(Number(usual) || 0) : quoted(String(usual))
}

function placeIn(name: string, { unique }: Form, within: Within | undefined): Place {
  if (!within) return { ...placeOf(name), stem: unique(name) }
  const path = within.isInRow ? `\`\${path}${within.path}.${name}\`` : quoted(`${within.path}.${name}`)
  return {
    path,
    held: `${within.held}.${name}`,
    error: `form.errors[${path}]`,
    stem: unique(within.stem + pascal(name, '')),
  }
}

function ownCode(
  field: ApiField,
  plain: CodedField,
  form: Form,
  place: Place,
  isFirst: boolean,
  within?: Within,
): Partial<CodedApiField> {
  const { type, isMany, isOptional, shape, label } = field
  const controlled = `{...form.controlled(${place.path})}`
  const list = { blank: '[]', column: 'sortable: false', asName: undefined }
  const pick = `await field('${label}').click()\nawait page.getByRole('listbox').getByRole('option').first().click()`

  switch (type) {
    case 'object':
    case 'map':
      return objectCode(field, form, place, within, (part, inside, outer) =>
        withApiCode(part, inside, false, outer),
      )
    case 'json':
      return {
        schema: 'jsonField',
        asName: undefined,
        column: 'sortable: false',
        control: `<Textarea dir="ltr" className="font-mono" {...form.register(${place.path})} />`,
        cell: (value) => `${value} && <code dir="ltr">{${value}}</code>`,
      }
    case 'named': {
      const Choice = `${pascal(place.stem, '')}Choice`
      const owner =
        field.target && !field.target.isNested && field.target.feature !== form.feature.kebab
          ? undefined
          : form.owner
      const control = `<${Choice} ${owner ? `${owner}={form.values.${owner}}` : ''} ${controlled} />`
      const shared = { ...list, Choice, control, fill: pick }
      return isMany
        ? {
            ...shared,
            schema: 'v.array(namedField)',
            cell: (value) => `<TagList tags={${value}.map(({ name }) => name)} />`,
          }
        : {
            ...shared,
            schema: 'namedField',
            blank: 'null',
            cell: (value) => `${value}${isOptional ? '?' : ''}.name`,
          }
    }
    case 'ref':
      return isMany ? {} : { cell: (value) => `${isOptional ? `${value} && ` : ''}${plain.cell(value)}` }
    case 'enum':
      return isMany
        ? {
            ...list,
            schema: `v.array(choiceField(${plain.list}))`,
            control: `<MultiSelect labels={${plain.labels}} ${controlled} />`,
            cell: (value) => `<TagList tags={${value}.map((each) => labelOf(${plain.labels}, each))} />`,
            fill: `await field('${label}').fill(${quoted(wordsOf(String([plain.sample[0]].flat()[0])))})\nawait page.getByRole('listbox').getByRole('option').first().click()`,
          }
        : {
            schema: `choiceField(${plain.list})`,
            control: isOptional
              ? plain.control.replace('<Options', `<option value="">{t('None')}</option><Options`)
              : plain.control,
            cell: (value) => `${isOptional ? `${value} && ` : ''}${plain.cell(value)}`,
          }
    case 'tags':
      return {
        schema: 'v.array(anyTextField)',
        fill: `await field('${label}').fill(${quoted([plain.sample[0]].flat().join(', '))})`,
      }
    case 'file':
      return { sampleCode: "[/* @__PURE__ */ new File(['Sample'], 'notes.txt')]" }
    default: {
      const values =
        shape.kind === 'number' &&
        !shape.isExact &&
        (field.create ?? field.update) &&
        ['integer', 'number'].includes(type) &&
        shape.values?.join(', ')
      if (values) {
        return {
          schema: `v.pipe(${plain.schema}, v.values([${values}], msg('This must be one of ${values}.')))`,
        }
      }
      if (type === 'string' && !isFirst && /(^url|Url|^website|^link|^href)$/.test(field.name)) {
        return { schema: 'anyTextField', cell: (value) => `${value} && <MaybeLink text={${value}} />` }
      }
      if (!field.isSecret) return type === 'string' || type === 'text' ? { schema: 'anyTextField' } : {}
      return {
        schema: 'secretField',
        control: `<Input type="password" autoComplete="new-password" {...form.register(${place.path})} />`,
      }
    }
  }
}
