import { readCatalogue } from '@clean-react-starter/kit/tools/languages/catalogue.ts'
import { extractTexts } from '@clean-react-starter/kit/tools/languages/extract.ts'
import { expect, test } from 'vitest'

test.each(['de', 'ar'])("%s has all the starter's texts, with every plural form", (code) => {
  expect(readCatalogue('.', code, extractTexts('.')).missing).toEqual([])
})
