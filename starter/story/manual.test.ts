import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { manual, pages as inManual, staleExcerpts } from './manual.ts'

const pages = [
  ...readdirSync('.').filter((file) => file.endsWith('.md')),
  ...inManual.map((page) => `${manual}/${page}`),
]
const proseOf = (file: string) => readFileSync(file, 'utf8').replaceAll(/^```[^]*?^```/gm, '')
const anchorsOf = (file: string) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test.each(pages)('every link in %s leads to a file and a heading that exist', (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!\w+:)([^)#]*)#?([^)]*)\)/g)]
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    // The manual ships without the rest of the repository.
    const isOutside = page.startsWith(manual) && !target.startsWith(join(manual))
    return (
      isOutside ||
      !existsSync(target) ||
      (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor))
    )
  })
  expect(broken.map(([link]) => link)).toEqual([])
})

test("the manual's index leads to every page", () => {
  const index = readFileSync(`${manual}/README.md`, 'utf8')
  expect(inManual.filter((page) => !index.includes(`](${page})`))).toEqual(['README.md'])
})

test('the manual quotes only code that is there', () => {
  expect(staleExcerpts()).toEqual([])
})
