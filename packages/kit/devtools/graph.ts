import { currentScope, type Service } from '#core'
import { isGateway } from './catalogue'
import type { Host } from './host'
import { probeName } from './timeline'

export interface GraphNode {
  readonly recipe: Service<unknown>
  readonly needs: readonly Service<unknown>[]
  readonly isMade: boolean
  readonly instance: unknown
}

/** The recipes that are made or can be reached from `roots`. Each comes before those that it needs. */
export function graphOf(
  { container, scope }: Host,
  roots: readonly Service<unknown>[],
): readonly GraphNode[] {
  const made = new Map([...container.instances, ...scope().instances])
  const seen = new Set<Service<unknown>>([currentScope])
  const nodes: GraphNode[] = []

  /** The recipe that is really used, after any overrides. */
  function inUse(recipe: Service<unknown>): Service<unknown> {
    const replacement = container.replacementOf(recipe)
    return replacement ? inUse(replacement) : recipe
  }

  function visit(recipe: Service<unknown>): void {
    if (seen.has(recipe) || recipe.name === probeName) return
    seen.add(recipe)
    const sides = isGateway(recipe) ? [recipe.remote, ...(recipe.inMemory ? [recipe.inMemory] : [])] : []
    const needs = [...Object.values(recipe.needs ?? {}), ...sides]
      .filter((need) => need !== currentScope)
      .map(inUse)
    for (const need of needs) visit(need)
    nodes.unshift({ recipe, needs, isMade: made.has(recipe), instance: made.get(recipe) })
  }

  for (const recipe of [...roots, ...made.keys()].toSorted((a, b) => b.name.localeCompare(a.name))) {
    visit(inUse(recipe))
  }
  return nodes
}

/** Whose a recipe is, by the start of its name. What belongs to no feature is "core". */
export function ownerOf({ name }: Service<unknown>, features: readonly string[]): string {
  return features.find((feature) => name.split('.')[0] === feature) ?? 'core'
}

/** One recipe, those that need it, and those that it needs. Only the arcs that touch it are kept. */
export function neighbourhoodOf(nodes: readonly GraphNode[], centre: GraphNode): readonly GraphNode[] {
  return nodes.flatMap((node) => {
    if (node === centre) return [node]
    if (node.needs.includes(centre.recipe)) return [{ ...node, needs: [centre.recipe] }]
    return centre.needs.includes(node.recipe) ? [{ ...node, needs: [] }] : []
  })
}

/** Some of the recipes, with only the arcs between them. */
export function partOf(
  nodes: readonly GraphNode[],
  isIn: (recipe: Service<unknown>) => boolean,
): readonly GraphNode[] {
  return nodes
    .filter(({ recipe }) => isIn(recipe))
    .map((node) => ({ ...node, needs: node.needs.filter(isIn) }))
}
