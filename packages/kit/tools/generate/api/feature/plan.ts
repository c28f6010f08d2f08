import { isSecret } from '../../../../core/use-case/mask.ts'
import { keyOf, printable, quoted } from '../../code.ts'
import { withCode } from '../../field-code.ts'
import { parseFeatureName, parseName } from '../../names.ts'
import { type Origin, ownerFieldFor, parentNamed } from '../../plan.ts'
import { valuesOf } from '../../samples/values.ts'
import type { Api } from '../description.ts'
import type { Wanted } from '../report.ts'
import { resourceAt } from '../resources/find.ts'
import type { Target } from '../resources/targets.ts'
import { actionsCode } from './action-code.ts'
import { bindingOf, parseParams } from './binding.ts'
import { columnsAmong, fieldsOf, filtersAmong, inFormOrder } from './choice.ts'
import { withApiCode } from './field-code.ts'
import type { ApiField } from './fields.ts'
import { type CodedApiField, type Form, uniqueStems } from './form.ts'
import { gatewayCode } from './gateway-code.ts'
import { actionFiles, choiceFiles } from './more-files.ts'
import { when } from './object-code.ts'
import { withoutOwner } from './owner.ts'
import { featuresOf, type KnownFeature } from './project.ts'
import { remarksOn } from './remarks.ts'

/** What `feature --api` takes from the project's API document, and what the user should know about it. */
export function originIn(
  root: string,
  api: Api,
  wanted: Wanted,
): Origin & { readonly remarks: readonly string[] } {
  const feature = parseFeatureName(wanted.name)
  const params = parseParams(wanted.param ?? [])
  const found = resourceAt(api, wanted.path, { id: wanted.id, params: [...params.keys()] })
  const features = featuresOf(root, api)
  const parent = features.get(parentNamed(root, wanted.parent)?.feature ?? '')
  const binding = bindingOf(api, found, params, parent, [...features.values()])
  const { isNested } = binding

  const ownerField = parent && ownerFieldFor(parent)
  const { resource, owned } = withoutOwner(api, found, parent, ownerField, isNested)
  const isNear = (other: KnownFeature): boolean => !other.isNested || (isNested && other.parent === parent)
  const targets: Target[] = [
    ...[...features.values()].filter(isNear),
    { feature: feature.kebab, isNested, resource },
  ]
  const fields = fieldsOf(api, resource, { targets, takenNames: ownerField && [ownerField.name] })
  const [columns, filters] = [columnsAmong(fields), filtersAmong(fields, resource)]
  const owner = isNested ? ownerField?.name : undefined

  return {
    verbs: resource.verbs,
    childHasPages: true,
    isNested,
    remarks: remarksOn(api, resource, fields, feature.kebab).map(printable),
    code({ many, names, featureNamed }) {
      const named = {
        feature: many,
        featureNamed: (name: string) => featureNamed(parseName(name, 'feature')),
      }
      const form: Form = {
        ...named,
        api,
        Draft: `${names.One}Draft`,
        hasModes: !!resource.create && !!resource.update,
        owner,
        unique: uniqueStems(),
      }
      const shown = fields.map((field, at): CodedApiField => {
        const code = withApiCode(field, form, at === 0)
        const notes = [
          field.read?.embedded && !field.target ? 'sortable: false' : code.column,
          field.read && !columns.includes(field) && 'inTable: false',
          inFileOf(field),
        ]
        // A record that had no value here would be in no list.
        const blank =
          resource.list.across?.parameter.key === field.key && field.values[0]
            ? quoted(field.values[0])
            : code.blank
        return {
          ...code,
          blank,
          column: notes.filter(Boolean).join(', '),
          filter: filters.includes(field) ? code.filter : undefined,
        }
      })
      const actions = actionsCode(
        binding,
        resource.actions,
        targets.filter((each) => !each.isNested),
        named,
        names.One,
        fields,
      )
      const ancestors = ancestorsOf(parent)

      return {
        shown,
        owner: ownerField && withCode(ownerField, valuesOf(ownerField, many, false), parent),
        api: {
          ...gatewayCode(binding, resource, [...fields, ...owned], owner),
          path: resource.path,
          owner,
          ownParts: resource.address.parts.length,
          fixed: [...params].map(([key, value]) => `${keyOf(key)}: ${quoted(value)}`),
          params: [...params.keys()],
          actions,
          /** Only then has a section a search and filters. */
          isNarrowable: !!(
            resource.search ??
            resource.list.page ??
            resource.list.offset ??
            resource.list.cursor
          ),
          /** From the top down, and those of them that a list needs the id of. */
          ancestors: ancestors.map((each) => ({
            ...each,
            Words: parseName(each.feature, 'feature').sentence,
          })),
          parents: isNested
            ? ancestors
                .slice(ancestors.findLastIndex((each) => !each.isNested))
                .map((each) => ({ ...each, field: ownerFieldFor(each).name }))
            : [],
          controls: inFormOrder(shown),
          when: (field: CodedApiField) => when(field, form),
          moreFields: actions.flatMap((action) => action.fields),
          moreFiles: (data: object) =>
            new Map([
              ...actionFiles(names, actions, data),
              ...choiceFiles(names, shown, named.featureNamed, data),
            ]),
        },
      }
    },
  }
}

/** A list's rows would give a blank for what they lack. A cell cannot set an object, or what the server sets. */
function inFileOf({ name, type, read, create, update }: ApiField): string | undefined {
  if (!read?.isListed || isSecret(name)) return 'inFile: false'
  return !(create ?? update) || ['object', 'map', 'named'].includes(type) ? "inFile: 'export'" : undefined
}

const ancestorsOf = (parent: KnownFeature | undefined): KnownFeature[] =>
  parent ? [...ancestorsOf(parent.parent), parent] : []
