import { flattened } from '../../field-code.ts'
import type { Api } from '../description.ts'
import { operationLine, operationsAdvice } from '../report.ts'
import type { Resource } from '../resources/find.ts'
import { targetFor, targetsNear } from '../resources/targets.ts'
import type { ApiField } from './fields.ts'
import { filtersFor } from './list-code.ts'

/** What a user should know of a new feature: what was guessed, and all that was left out. */
export function remarksOn(
  api: Api,
  resource: Resource,
  fields: readonly ApiField[],
  feature: string,
): string[] {
  const { leftOut, actions, unused } = resource
  const lost = [
    ...leftOut,
    ...actions.flatMap((action) =>
      action.leftOut.map(({ key, reason }) => ({ key: `${key}, of "${action.label}"`, reason })),
    ),
  ]
  const createOnly = fields.flatMap(({ key, create, update }) =>
    resource.update && create && !update && !leftOut.some((each) => each.key === key) ? key : [],
  )
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines] : []

  return [
    ...section(
      `Guessed from names, in ${feature}.remote.ts. What the server does with a list is checked at each request:`,
      guessesOf(resource, fields).map((line) => `  ${line}`),
    ),
    ...section(
      `Fields that are left out. An edit keeps what they hold. To add one, put it into the entity's schema, and \`npm run check\` names each line that it needs:`,
      [...new Set(lost.map(({ key, reason }) => `  ${key}: ${reason}`))],
    ),
    ...section(
      'Fields that the API takes in a new record, and not in an edit:',
      createOnly.length > 0 ? [`  ${createOnly.join(', ')}`] : [],
    ),
    ...section(
      'Fields that would have a link and a picker, if their feature had been generated first:',
      unlinked(api, resource, fields),
    ),
    ...section(
      `Operations that are left out. ${operationsAdvice}`,
      [...unused()].map(([operation, reason]) => operationLine(operation, reason)),
    ),
  ]
}

function guessesOf(resource: Resource, fields: readonly ApiField[]): string[] {
  const { list, search, sort, ids, address } = resource
  const { page, offset, cursor, size, firstPage } = list
  const quotedKeys = (...all: ({ key: string } | undefined)[]): string =>
    all.flatMap((each) => (each ? `"${each.key}"` : [])).join(', ')
  const filters = filtersFor(resource, fields)

  return [
    address.isGuessed &&
      `A record is addressed by ${address.parts.map(({ keys }) => `"${keys.join('.')}"`).join(' and ')}. If that is wrong, name the key with --id.`,
    (page ?? offset ?? cursor) &&
      `Pages: ${quotedKeys(page ?? offset ?? cursor, size)}${page ? `. The first is page ${firstPage}` : ''}.`,
    list.mayBeCut &&
      'The list seems to be paged in a way that is not understood, so it may show only its first page.',
    search && `Search: ${quotedKeys(search.parameter)}.`,
    sort && `Sort: ${quotedKeys(sort.parameter, sort.direction?.parameter)}.`,
    filters.length > 0 &&
      `Filters: ${quotedKeys(...filters.map(({ parameter }) => parameter), ids?.parameter)}.`,
  ].filter((line) => typeof line === 'string')
}

function unlinked(api: Api, resource: Resource, fields: readonly ApiField[]): string[] {
  const targets = targetsNear(api, resource)
  return flattened(fields).flatMap((field) => {
    const target =
      field.target || resource.address.parts.some(({ keys }) => keys.join() === field.key)
        ? undefined
        : targetFor(api, field, targets)
    return target ? `  ${field.key}: --api ${target.resource.path}` : []
  })
}
