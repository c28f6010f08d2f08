import { listMissing, readCatalogue } from './catalogue.ts'
import { catalogueCodes } from './codes.ts'
import { extractTexts } from './extract.ts'

/** Prints what is wrong with the catalogues, and what they lack. It says whether they pass. */
export function checkCatalogues(root: string, mustBeComplete: boolean): boolean {
  const codes = catalogueCodes(root)
  const texts = codes.length > 0 ? extractTexts(root) : new Map()

  const results = codes.map((code) => {
    try {
      const missing = listMissing(readCatalogue(root, code, texts), 10)
      if (missing) {
        console.warn(
          `${missing}\nTo list them all, and add any that it lacks: npm run generate -- language ${code}`,
        )
      }
      return !missing || !mustBeComplete
    } catch (error) {
      console.error(error instanceof Error ? error.message : error)
      return false
    }
  })
  return results.every(Boolean)
}
