import type { ResourceFeature } from './features.ts'
import { type Files, render } from './render.ts'

/** What a list can have beside the usual: from the start with --with, or later as a single unit. */
export const extras = ['import', 'bulk-edit'] as const

export type Extra = (typeof extras)[number]

export const isExtra = (kind: string): kind is Extra => extras.some((extra) => extra === kind)

/** Reads "import,bulk-edit". */
export function parseExtras(text = ''): Extra[] {
  const given = [...new Set(text.split(/[\s,]+/).filter(Boolean))]
  const unknown = given.find((name) => !isExtra(name))
  if (unknown) throw new Error(`--with has "${unknown}". It takes: ${extras.join(', ')}.`)
  return given.filter(isExtra)
}

/** What the templates of both need to know of the feature. */
export interface Listed extends ResourceFeature {
  readonly manyWords: string
  readonly oneWords: string
  readonly canCreate?: boolean
  readonly canUpdate?: boolean
  /** Whether its controls differ between a new record and an edit. */
  readonly hasModes?: boolean
  readonly parent?: { readonly feature: string; readonly field?: string }
}

export function renderExtra(extra: Extra, feature: Listed): Files {
  if (!feature.canUpdate && !(extra === 'import' && feature.canCreate)) {
    throw new Error(
      `"${feature.feature}" can have no ${extra}: its API cannot ${extra === 'import' ? 'create or edit' : 'edit'} records.`,
    )
  }
  const folder = `src/features/${feature.feature}/`
  const paths = { feature: feature.feature, entity: feature.entity }
  // A child has no page, and so no query for one record.
  const getOne =
    extra === 'bulk-edit' && !feature.hasPages
      ? [...render('pages/src/features/_feature_/use-cases', `${folder}use-cases/`, paths, feature)]
      : []
  return new Map([...render(`extras/${extra}`, folder, paths, feature), ...getOne])
}

/** The generator edits no file, so this says where a unit that is added later goes. */
export function stepsFor(extra: Extra, { feature, Many, parent }: Listed): string {
  const owner = parent ? ` ${parent.field}={${parent.field}}` : ''
  const steps =
    extra === 'import'
      ? [
          `At the top: import { Import${Many}Button } from './import-${feature}-button'`,
          `Among the actions of <${parent ? 'Section' : 'Page'}>: <Import${Many}Button${owner} />`,
        ]
      : [
          `At the top: import { Edit${Many}Button } from './edit-${feature}-button'`,
          `Inside <TableBar>: <Edit${Many}Button${owner} selected={table.selected} onChanged={controls.deselect} />`,
          'On <DataTable>, add may.update to the condition of onSelect, as in: onSelect={may.update || may.delete ? controls.rowsToggled : undefined}',
        ]
  return `Put these into src/features/${feature}/views/${feature}-${parent ? 'section' : 'page'}.tsx:\n${steps.map((step) => `  ${step}`).join('\n')}`
}
