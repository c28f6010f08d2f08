import type { ESTree } from 'vite'
import { allOf, nameOf, type Node, nodesIn, parse } from './syntax.ts'

/** The words of keys and members are no uses of a name. */
function isNoUse(node: Node, part: string): boolean {
  if (node.type === 'ImportDeclaration') return true
  const isLabel = ['key', 'property', 'right'].includes(part) && !('computed' in node && node.computed)
  return (
    (isLabel && (part !== 'right' || node.type === 'TSQualifiedName')) ||
    (node.type === 'JSXAttribute' && part === 'name')
  )
}

/** The same code, which imports only what it uses. */
export function withoutUnusedImports(file: string, code: string): string {
  const program = parse(file, code)
  const used = new Set(
    nodesIn(program, isNoUse).flatMap((node) => (node.type.endsWith('Identifier') && nameOf(node)) || []),
  )
  return allOf(program, 'ImportDeclaration').reduceRight((text, declaration) => {
    const kept = usedPartOf(declaration, used, code)
    return text.slice(0, declaration.start) + kept + text.slice(declaration.end + Number(kept === ''))
  }, code)
}

function usedPartOf(declaration: ESTree.ImportDeclaration, used: ReadonlySet<string>, code: string): string {
  const textOf = ({ start, end }: Node): string => code.slice(start, end)
  const { specifiers, source, importKind } = declaration
  const kept = specifiers.filter(({ local }) => used.has(local.name))
  if (kept.length === 0 && specifiers.length > 0) return ''
  if (kept.length === 0 || kept.some(({ type }) => type !== 'ImportSpecifier')) return textOf(declaration)

  const names = [...new Set(kept.toSorted((a, b) => a.local.name.localeCompare(b.local.name)).map(textOf))]
  const areTypes = importKind === 'type' || names.every((name) => name.startsWith('type '))
  const list = names.join(', ')
  return `import ${areTypes ? `type { ${list.replaceAll('type ', '')} }` : `{ ${list} }`} from ${textOf(source)}`
}

/** Each name that a file imports or declares at its top, once for each time. */
export function namesDeclaredIn(file: string, code: string): string[] {
  return parse(file, code).body.flatMap((statement) => {
    if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local.name)
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    const declared = node?.type === 'VariableDeclaration' ? node.declarations : [node]
    return declared.flatMap((each) => (each && 'id' in each && nameOf(each.id)) || [])
  })
}
