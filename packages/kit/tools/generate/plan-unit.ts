import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type Extra, type Listed, renderExtra } from './extras.ts'
import { lacks, parentOf, requireResource, resourceIn, sourceOf } from './features.ts'
import { type Name, parseIdentifier, parseName } from './names.ts'
import { nounsOf, ownerFieldFor, renderReference } from './plan.ts'
import { type Files, refuseClash, render } from './render.ts'
import { fieldsIn } from './schema.ts'
import { changesMadeBy, definitionOf, parseChanges } from './set.ts'
import { stateNamedBy } from './state.ts'
import { allOf, constantIn, parse } from './syntax.ts'

export const unitKinds = ['use-case', 'query', 'selector', 'transaction', 'view', 'reference']

/** The files of one more unit in a feature. */
export function planUnit(
  root: string,
  kind: string,
  givenFeature: string,
  given: string,
  set?: string,
): Files {
  const feature = parseName(givenFeature, 'feature')
  const unit = parseIdentifier(given, kind)
  const source = sourceOf(root, feature)

  const files =
    kind === 'reference'
      ? renderReference(feature.kebab, requireResource(root, unit))
      : renderUnit(root, kind, feature, unit, set)
  refuseExisting(root, files)

  const name = `${feature.kebab}.${unit.kebab}`
  if (['use-case', 'query'].includes(kind) && definitionOf(name, source)) {
    throw new Error(`The name "${name}" exists already.`)
  }
  return refuseClash(files)
}

function refuseExisting(root: string, files: Files): void {
  const existing = [...files.keys()].find((file) => existsSync(join(root, file)))
  if (existing) throw new Error(`${existing} exists already.`)
}

/** The files of an import or a bulk edit, for a feature that exists. */
export function planExtra(root: string, extra: Extra, givenFeature: string): Files {
  const files = renderExtra(extra, listedIn(root, givenFeature))
  refuseExisting(root, files)
  return refuseClash(files)
}

export function listedIn(root: string, givenFeature: string): Listed {
  const feature = parseName(givenFeature, 'feature')
  const resource = resourceIn(root, feature)
  const fieldsFile = join(root, `src/features/${feature.kebab}/views/${resource?.entity}-fields.tsx`)
  if (!resource || !existsSync(fieldsFile)) {
    throw new Error(`"${feature.kebab}" has no list of records with columns, as a generated feature has.`)
  }
  const source = sourceOf(root, feature)
  const controls = constantIn(parse(fieldsFile, readFileSync(fieldsFile, 'utf8')), `${resource.one}Controls`)
  const parent = parentOf(root, feature.kebab)
  return {
    ...resource,
    ...nounsOf(feature),
    canCreate: !lacks(source, 'create'),
    canUpdate: !lacks(source, 'update'),
    hasModes: controls?.type === 'ArrowFunctionExpression' && controls.params.length > 1,
    parent:
      parent === undefined
        ? undefined
        : { feature: parent, field: ownerFieldFor(requireResource(root, parseName(parent, 'feature'))).name },
  }
}

function renderUnit(root: string, kind: string, feature: Name, unit: Name, set?: string): Files {
  const folder = `src/features/${feature.kebab}/`
  const source = sourceOf(root, feature)
  const resource = lacks(source, 'update') ? undefined : resourceIn(root, feature)
  const action = parseName(unit.kebab.replace(/-button$/, ''), kind)
  const fields = resource ? fieldsIn(source, resource) : new Map()
  const hasHook = allOf(source, 'Identifier').some(({ name }) => name === `use${action.pascal}UseCase`)
  const actionState = changesMadeBy(`${feature.kebab}.${action.kebab}`, source, fields)
  if (set !== undefined && !resource) {
    throw new Error(
      `--set needs a feature whose records can be edited, as a generated list's can. "${feature.kebab}" is none.`,
    )
  }
  const state = resource && stateNamedBy(unit, resource, fields)
  const changes = resource && set !== undefined ? parseChanges(set, resource, fields) : state && [state]

  const data = {
    feature: feature.kebab,
    file: unit.kebab,
    unit: unit.camel,
    Unit: unit.pascal,
    words: unit.words,
    Words: unit.sentence,
    resource,
    state,
    changes: changes?.map(({ field, value }) => `${field}: ${value}`).join(', '),
    // A view that is named after such a use case is its button.
    action: resource && hasHook && actionState && { ...action, state: actionState },
  }
  // A feature that is no plain resource gets units that assume nothing about it.
  const templates = resource && kind !== 'transaction' ? 'resource-units' : 'units'
  return render(`${templates}/${kind}`, folder, { unit: unit.kebab }, data)
}
