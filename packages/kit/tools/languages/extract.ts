import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { type ESTree, parseSync, Visitor } from 'vite'
import { keyOf, pluralText } from '../../core/text/translate.ts'
import { kitFolder } from '../cli/home.js'
import { filesIn } from '../generate/remove/feature-files.js'
import { usesText } from '../lint/text.js'
import { textsInPage } from './page.ts'

/** A text of the app, and the files that hold it. */
export interface SourceText {
  readonly text: string
  readonly context?: string
  readonly files: readonly string[]
}

type Found = Omit<SourceText, 'files'>

/** The kit's folders that hold text for users. */
const kitSources = ['core', 'runtime', 'sign-in']

/** Every text that `t`, `plural` or `msg` is given, in the project and in the kit, or that index.html marks, by its key. */
export function extractTexts(root: string, kitFolders = kitSources): Map<string, SourceText> {
  const isSource = (file: string): boolean =>
    /(?<!\.test|\.stories|\.d)\.tsx?$/.test(file) && !/^src\/(api|testing)\//.test(file)
  const own = ['index.html', ...filesIn(root, 'src').filter(isSource).toSorted()].filter((file) =>
    existsSync(join(root, file)),
  )
  const kits = kitFolders.flatMap((folder) => filesIn(kitFolder, folder).filter(isSource).toSorted())
  // A catalogue names the kit's files alike, wherever the kit lies.
  const sources = [
    ...own.map((file) => ({ file, path: join(root, file) })),
    ...kits.map((file) => ({ file: `kit/${file}`, path: join(kitFolder, file) })),
  ]

  const texts = new Map<string, SourceText>()
  for (const { file, path } of sources) {
    const code = readFileSync(path, 'utf8')
    const found: Found[] =
      file === 'index.html' ? textsInPage(code).map((text) => ({ text })) : textsIn(code, file)
    for (const { text, context } of found) {
      const key = keyOf(text, context)
      texts.set(key, { text, context, files: [...new Set(texts.get(key)?.files).add(file)] })
    }
  }
  return texts
}

function textsIn(code: string, file: string): Found[] {
  if (!usesText.test(code)) return []

  const found: Found[] = []
  new Visitor({
    CallExpression({ callee, arguments: given }) {
      const name = callee.type === 'Identifier' && callee.name
      const [first, second, third, , fifth] = given.map(literalOf)
      if ((name === 't' || name === 'msg') && first) found.push({ text: first, context: third })
      if (name === 'plural' && second && third) {
        found.push({ text: pluralText(second, third), context: fifth })
      }
    },
  }).visit(parseSync(file, code).program)
  return found
}

function literalOf(node: ESTree.Argument): string | undefined {
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined
}
