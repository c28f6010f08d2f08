import { readCatalogue, readEntries } from '@clean-react-starter/kit/tools/languages/catalogue.ts'
import { extractTexts } from '@clean-react-starter/kit/tools/languages/extract.ts'
import { shippedFile } from '@clean-react-starter/kit/tools/languages/update.ts'
import { expect, test } from 'vitest'

test.each(['de', 'ar'])("%s has all the starter's texts, with every plural form", (code) => {
  expect(readCatalogue('.', code, extractTexts('.')).missing).toEqual([])
})

test.each(['de', 'ar'])('the kit ships the same %s as the starter shows', (code) => {
  const translationsIn = (root: string, file: string) =>
    [...readEntries(root, file)].map(([key, entry]) => [key, entry.translation])
  expect(new Map(translationsIn('packages/kit', shippedFile(code)))).toEqual(
    new Map(translationsIn('.', `src/languages/${code}.po`)),
  )
})
