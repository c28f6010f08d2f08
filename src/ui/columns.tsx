import type { ComponentType, ReactNode } from 'react'
import type { Holds, Referable, SheetColumn } from '@/core/text/holds'
import { translate } from '@/core/text/translate'
import type { ControlProps } from './control'

/** The records that a column refers to. With a picker of several, "Add filter" offers the column. */
export interface Pickable extends Referable {
  readonly Picker?: ComponentType<ControlProps<readonly string[], string[]>>
}

/** How one field of a record is shown: in a `DataTable`, in a `DescriptionList`, and in a file. */
export interface Column<Row> extends SheetColumn {
  readonly cell: (row: Row) => ReactNode
  readonly holds?: Holds | Pickable
  /** For numbers, so that their digits line up in a table. */
  readonly align?: 'end'
  readonly sortable?: false
  /** It wraps. A table whose rows link to a page shows only its first two lines. */
  readonly isLong?: true
  /** Only the record's own page shows it. */
  readonly inTable?: false
}

/**
 * A column for every field, so that a new field cannot be forgotten, and any computed ones under names of their
 * own. They show in the order written.
 */
export type Columns<Row> = { readonly [Name in keyof Row]-?: Column<Row> } & Readonly<
  Record<string, Column<Row>>
>

export function listColumns<Row>(columns: Columns<Row>): (Column<Row> & { readonly name: string })[] {
  return Object.entries<Column<Row>>(columns).map(([name, column]) => ({
    ...column,
    name,
    label: translate(column.label),
  }))
}

/** Those that a table can show. */
export function tableColumns<Row>(columns: Columns<Row>): ReturnType<typeof listColumns<Row>> {
  return listColumns(columns).filter(({ inTable = true }) => inTable)
}

/** A cell's content, or the stand-in if it has none. Zero is content. */
export function orIfEmpty(content: ReactNode, standIn: ReactNode = <NoValue />): ReactNode {
  return content === null || content === undefined || content === '' ? standIn : content
}

export function NoValue(): ReactNode {
  return <span className="text-muted-foreground">—</span>
}

/** A cell's links come from the router, with no look of their own. */
export const cellLinkClasses = '[&_a]:text-primary [&_a]:underline-offset-4 [&_a:hover]:underline'

/** A text that may be the address of a web page, and is then a link. */
export function MaybeLink({ text }: { readonly text: string }): ReactNode {
  return /^https?:\/\/\S+$/i.test(text) ? <a href={text}>{text}</a> : text
}
