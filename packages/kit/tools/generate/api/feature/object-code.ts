import pluralize from 'pluralize'
import { keyOf } from '../../code.ts'
import { type CodedField, differsByMode, flattened, type Place } from '../../field-code.ts'
import { pascal } from '../read/identifiers.ts'
import { inFormOrder } from './choice.ts'
import type { ApiField } from './fields.ts'
import type { CodedApiField, Form, Within } from './form.ts'

/** What shows a control only in a new record, or only in an edit. */
export function when({ isCreated, isUpdated }: CodedField, { hasModes }: Pick<Form, 'hasModes'>): string {
  return hasModes && isCreated !== isUpdated ? `${isCreated ? '' : '!'}isNew && ` : ''
}

/** The code of an object, or of a list of them. `codeOf` gives that of one of its parts. */
export function objectCode(
  field: ApiField,
  form: Form,
  place: Place,
  outer: Within | undefined,
  codeOf: (part: ApiField, form: Form, within: Within) => CodedApiField,
): Partial<CodedApiField> {
  const { name, label, isMany, isDemanded } = field
  const within: Within = isMany
    ? { path: '', isInRow: true, held: `${place.held}[index]?`, stem: place.stem }
    : {
        path: outer ? `${outer.path}.${name}` : name,
        isInRow: !!outer?.isInRow,
        held: place.held,
        stem: place.stem,
      }
  // Where the whole has only one mode, so have its parts.
  const inside = { ...form, hasModes: form.hasModes && !!field.create && !!field.update }
  const inner = field.inner.map((part) => codeOf(part, inside, within))
  const members = (code: (part: CodedApiField) => string, parts = inner): string =>
    `{ ${parts.map((part) => `${keyOf(part.name)}: ${code(part)}`).join(', ')} }`

  const edited = inFormOrder(inner.filter((part) => (part.isCreated || part.isUpdated) && !part.isHidden))
  const controls = edited
    .map((part) => (when(part, inside) ? `{${when(part, inside)}${part.labelled}}` : part.labelled))
    .join('\n')
  const columns = members(
    (part) => `{ label: msg('${part.label}'), cell: (part) => ${part.cell(`part.${part.name}`)} }`,
    inner.filter((part) => part.hasColumn && !part.isHidden),
  )
  const [schema, blank] = [`v.object(${members((part) => part.schema)})`, members((part) => part.blank)]
  const fill = edited
    .filter(({ isCreated }) => isCreated)
    .map((part) => part.fill)
    .join('\n')
  const shared = {
    inner,
    asName: undefined,
    column: 'sortable: false',
    cell: (value: string) => `<Parts of={${isMany ? value : `[${value}]`}} columns={${columns}} />`,
  }
  if (!isMany) {
    const hint = isDemanded ? '' : " hint={t('Optional.')}"
    return {
      ...shared,
      schema,
      blank,
      fill,
      labelled: `<Fieldset label={t('${label}')}${hint}>${controls}</Fieldset>`,
    }
  }

  const one = field.type === 'map' ? `${pluralize.singular(label)} entry` : pluralize.singular(label)
  const Rows = `${pascal(place.stem, '')}Rows`
  const needsMode = inside.hasModes && differsByMode(inner)
  const hasIndex = flattened(edited).some((part) => part.type === 'enum' && !part.isMany)
  return {
    ...shared,
    schema: `v.array(${schema})`,
    blank: '[]',
    fill: `await page.getByRole('button', { name: 'Add ${one.toLowerCase()}', exact: true }).click()\n${fill}`,
    labelled: `<${Rows} form={form} ${needsMode ? 'isNew={isNew}' : ''} />`,
    rows: `function ${Rows}({ form${needsMode ? ', isNew' : ''} }: { form: CommandForm<${form.Draft}>${needsMode ? '; isNew: boolean' : ''} }): ReactNode {
      const { t } = useText()
      const rows = useRows(form, ${place.path}, ${blank})

      return <FieldRows label={t('${label}')} rowLabel={t('${one}')} addLabel={t('Add ${one.toLowerCase()}')} {...rows}>{(path${hasIndex ? ', index' : ''}) => ${edited.length === 1 && !controls.startsWith('{') ? controls : `<>${controls}</>`}}</FieldRows>
    }`,
  }
}
