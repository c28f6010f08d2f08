import { pathsOf } from '../remove/feature-files.js'
import type { Api, Operation } from './description.ts'
import { featuresOf } from './feature/project.ts'
import type { Need } from './resources/call.ts'
import { findResources, type Resource } from './resources/find.ts'
import { valuesOf } from './resources/narrowing.ts'
import { type Offer, offersOf } from './resources/offers.ts'
import { withoutFinalSlash } from './resources/paths.ts'
import { valueOf } from './resources/value.ts'

/** What the command line says of a feature from the document. */
export interface Wanted {
  readonly name: string
  readonly path: string
  readonly id?: string
  readonly parent?: string
  readonly param?: readonly string[]
}

/** What `generate -- api` says of a document: the features that it can give, and every operation that none has. */
export function resourceLines(root: string, api: Api): string[] {
  const { resources, others } = findResources(api)
  const offers = offersIn(root, api, resources)
  const used = new Set(resources.flatMap((resource) => resource.used))
  const unused = resources.map((resource) => resource.unused())
  const reasonFor = (operation: Operation): string =>
    (operation.method === 'get'
      ? others.find(({ path }) => path === withoutFinalSlash(operation.path))?.reason
      : undefined) ??
    unused.map((reasons) => reasons.get(operation)).find(Boolean) ??
    others
      .filter(({ path }) => `${operation.path}/`.startsWith(`${path}/`))
      .map(({ path }) => `it needs a feature for ${path}`)
      .at(-1) ??
    'it belongs to no list of records'
  const rest = api.operations.filter((operation) => !used.has(operation))

  return [
    '',
    offers.length > 0
      ? 'Its resources, each with the command that makes it a feature. Each comes after those that it needs:'
      : 'It has no resource that can become a feature.',
    ...offers.flatMap((offer) => [
      `  # ${[...offer.resource.verbs, ...offer.resource.actions.map(({ words }) => words)].join(', ')}`,
      `  ${commandFor(wantedBy(api, offer))}`,
    ]),
    ...(rest.length > 0 ? ['', `None of those has the operations below. ${operationsAdvice}`] : []),
    ...rest.map((operation) => operationLine(operation, reasonFor(operation))),
  ]
}

/** A name is free unless the project has it for something that is not from the document. */
export function offersIn(root: string, api: Api, resources: readonly Resource[]): Offer[] {
  const features = featuresOf(root, api)
  return offersOf(
    api,
    resources,
    (name) => !!features.get(name)?.resource || pathsOf(root, name).length === 0,
  )
}

export const operationsAdvice =
  'Call one from a gateway, or give it a use case with: feature <name> --operations <its name>'

export function operationLine({ name, method, path }: Operation, reason: string): string {
  return `  ${method.toUpperCase()} ${path} (${name}): ${reason}`
}

/** What the command line must say to make a feature of it. */
export function wantedBy(api: Api, { feature, resource, parent, params }: Offer): Wanted {
  const param = params.map((need) => `${need.parameter.key}=${standInFor(api, need)}`)
  return { name: feature, path: resource.path, parent: parent?.feature, param }
}

function commandFor({ name, path, parent, param = [] }: Wanted): string {
  // The user will paste it, and a parameter may be called anything.
  const inShell = (text: string): string =>
    /^[\w.=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
  const flags = [
    ...(parent ? [`--parent ${parent}`] : []),
    ...param.map((each) => `--param ${inShell(each)}`),
  ]
  return ['npm run generate -- feature', name, '--api', path, ...flags].join(' ')
}

/** A value that the user will replace, in capitals, unless it must be a number or one of a few. */
function standInFor(api: Api, { parameter }: Need): string {
  const value = valueOf(api, parameter, 'request')
  if (value.type === 'boolean') return 'true'
  const listed = valuesOf({ value })?.find((each) => /^[\w.-]+$/.test(each))
  return value.shape.kind === 'number' ? '1' : (listed ?? parameter.key.toUpperCase().replaceAll(/\W/g, '_'))
}
