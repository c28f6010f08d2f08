import { t } from '../text/translate'

/** Something in a file that could be read in several ways. One answer serves every cell that it applies to. */
export interface Question {
  readonly key: string
  readonly text: string
  readonly options: readonly { readonly value: string; readonly label: string }[]
  /** '' while there is none. Where other cells show what is meant, it is given from the start. */
  readonly answer: string
}

/** Puts a question of one column into the preview, and gives its answer so far. */
export type Ask = (about: string, question: () => Omit<Question, 'key'>) => string

/** A cell's value as a form would hold it, or why it has none. */
export type Read =
  | { readonly value: unknown; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: string }

/** Reads a cell that is not empty. `held` is what its record has now, if it is one that exists. */
export type CellReader = (text: string, held: unknown) => Read

export const unanswered = (text: string): Read => ({
  problem: t('“{text}” needs an answer to the question above.', { text }),
})
