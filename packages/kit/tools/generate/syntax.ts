import { type ESTree, parseSync } from 'vite'
import { literal } from './code.ts'

// Reads TypeScript by its syntax tree, so that layout, quotes and comments make no difference.

export type Node = ESTree.Node
type Of<Type> = Extract<Node, { type: Type }>

/** It throws, with the place, if the code cannot be read. */
export function parse(file: string, code: string): ESTree.Program {
  const { program, errors } = parseSync(file, code)
  const [error] = errors
  if (!error) return program
  const line = code.slice(0, error.labels[0]?.start).split('\n').length
  throw new Error(`${file} cannot be read, at line ${line}: ${error.message}`)
}

/** A node and all within it, in the order of the code. `skips` names a part of a node that is passed over. */
export function nodesIn(root: unknown, skips?: (node: Node, part: string) => boolean): Node[] {
  const found: Node[] = []
  function visit(value: unknown): void {
    if (Array.isArray(value)) return value.forEach(visit)
    if (typeof value !== 'object' || !value || !('type' in value)) return
    const node = value as Node
    found.push(node)
    for (const part in node) if (!skips?.(node, part)) visit(Reflect.get(node, part))
  }
  visit(root)
  return found
}

export function allOf<Type extends Node['type']>(root: unknown, type: Type): Of<Type>[] {
  return nodesIn(root).filter((node): node is Of<Type> => node.type === type)
}

/** An identifier's name, the last one of `v.object`, or a quoted key. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'MemberExpression') return nameOf(node.property)
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined
  return node?.type === 'Identifier' || node?.type === 'JSXIdentifier' ? node.name : undefined
}

export function callsOf(root: unknown, ...names: readonly string[]): ESTree.CallExpression[] {
  return allOf(root, 'CallExpression').filter(({ callee }) => names.includes(nameOf(callee) ?? ''))
}

/** The value of the constant with this name. */
export function constantIn(root: unknown, name: string | undefined): Node | undefined {
  return allOf(root, 'VariableDeclarator').find(({ id }) => name && nameOf(id) === name)?.init ?? undefined
}

/** The members of the first object that is written in a node, by key. */
export function membersOf(root: unknown): Map<string, Node> {
  const [object] = allOf(root, 'ObjectExpression')
  return new Map(
    object?.properties.flatMap((member) =>
      member.type === 'Property' ? [[nameOf(member.key) ?? '', member.value] as const] : [],
    ),
  )
}

/** A text, a number or a boolean, as the generator would write it. */
export function literalIn(node: Node | null | undefined): string | undefined {
  if (node?.type === 'UnaryExpression' && node.operator === '-') {
    return literalIn(node.argument)?.replace(/^/, '-')
  }
  const value =
    node?.type === 'Literal'
      ? node.value
      : node?.type === 'TemplateLiteral' && node.quasis.length === 1
        ? node.quasis[0]?.value.cooked
        : undefined
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? literal(value)
    : undefined
}
