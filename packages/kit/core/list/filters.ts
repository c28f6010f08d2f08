import type { Bounds, ListQuery } from '../gateway/resource'
import { t } from '../text/translate'

/** All that a list demands of one field: one of some values, and a place in a range. */
export interface FieldFilter extends Bounds {
  readonly values?: readonly string[]
}

/** The controls of a list's filters. */
export interface FilterControls<Fields> {
  /** The props of the control that filters by one value of this field. '' is no filter. */
  readonly filter: (name: keyof Fields & string) => {
    readonly value: string
    readonly onValueChange: (value: string) => void
    /** Set while the list is filtered by more values than such a control can show. */
    readonly placeholder?: string
  }
  readonly filterOn: (name: string) => FieldFilter
  /** Changes only the members that are given. */
  readonly filterChanged: (name: string, changes: FieldFilter) => void
}

export function filterOn({ filters, anyOf, ranges }: ListQuery, name: string): FieldFilter {
  return { values: anyOf?.[name] ?? [filters?.[name] ?? []].flat(), ...ranges?.[name] }
}

export function filterControls<Fields>(
  query: ListQuery,
  filterChanged: FilterControls<Fields>['filterChanged'],
): FilterControls<Fields> {
  return {
    filter: (name) => ({
      value: query.filters?.[name] ?? '',
      onValueChange: (value) => filterChanged(name, { values: value ? [value] : [] }),
      ...(query.anyOf?.[name] && { placeholder: t('Several') }),
    }),
    filterOn: (name) => filterOn(query, name),
    filterChanged,
  }
}
