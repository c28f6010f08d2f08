import { type Property, type Shape, unknownShape } from '../description.ts'
import {
  type Found,
  isNode,
  listIn,
  type Node,
  nodeIn,
  pointer,
  type Source,
  textIn,
  unescaped,
} from '../document/node.ts'
import { pascal, uniqueNames } from './identifiers.ts'
import { type Merged, mergeAllOf } from './merge.ts'
import { notesOf } from './notes.ts'
import { exactIfId, scalarOf, typesOf } from './scalars.ts'

const inexpressible = ['not', 'if', 'dependentSchemas', 'patternProperties', '$dynamicRef', '$recursiveRef']
const structural = ['$ref', 'allOf', 'oneOf', 'anyOf', 'properties', 'items', 'enum', 'const', 'required']
const hasStructure = (node: Node): boolean => structural.some((key) => key in node)

/** Turns a document's schemas into shapes. Each object becomes a model, which is read later, so nothing recurses far. */
export class Schemas {
  readonly #source: Source
  readonly #unique = uniqueNames()
  readonly #named = new Map<Node, Found & { readonly name: string }>()
  readonly #shapes = new Map<Node, Shape>()

  constructor(source: Source) {
    this.#source = source
    const { definitions, components } = source.root
    const place = definitions ? '#/definitions' : '#/components/schemas'
    // Those whose names need no change get them first.
    const listed = Object.entries(nodeIn(definitions ?? nodeIn(components).schemas))
    for (const isPlain of [true, false]) {
      for (const [name, node] of listed) {
        if ((pascal(name, 'Model') === name) === isPlain) {
          this.#model({ node: nodeIn(node), place: pointer(place, name) }, name)
        }
      }
    }
  }

  /** `hint` names a model that the document has left without a name. */
  shapeOf(value: unknown, place: string, hint: string): Shape {
    if (!isNode(value)) {
      if (value !== true && value !== undefined) {
        this.#source.warn(place, 'this is no schema, so it is unknown.')
      }
      return unknownShape
    }
    const found = { node: value, place }
    const shape =
      this.#shapes.get(value) ??
      (this.#named.has(value) || isModel(value) ? this.#model(found, hint) : this.#read(found, hint))
    this.#shapes.set(value, shape)
    return shape
  }

  /** Every model so far, and those that they lead to. */
  models(): Map<string, Shape> {
    const models = new Map<string, Shape>()
    for (const { name, ...found } of this.#named.values()) models.set(name, this.#read(found, name))
    return models
  }

  #model(found: Found, hint: string): Shape {
    const name =
      this.#named.get(found.node)?.name ?? this.#unique(pascal(pascal(hint, 'Model').slice(-80), 'Model'))
    if (!this.#named.has(found.node)) this.#named.set(found.node, { ...found, name })
    return { kind: 'ref', name }
  }

  #read(found: Found, hint: string): Shape {
    const only = onlyPartOf(found.node)
    const notes = notesOf(this.#source, found)
    if (only) return { ...this.shapeOf(only, pointer(found.place, 'allOf', 0), hint), ...notes }
    if ('$ref' in found.node && !isModel(found.node)) {
      const target = this.#source.target(found)
      return target
        ? { ...this.#model(target, unescaped(target.place.split('/').at(-1) ?? '')), ...notes }
        : unknownShape
    }

    const merged = mergeAllOf(this.#source, found)
    if (!merged) return unknownShape
    const keyword = inexpressible.find((key) => key in merged.node)
    if (keyword) {
      this.#source.warn(found.place, `"${keyword}" cannot be expressed, so what it covers is unknown.`)
    }
    const shape = this.#union(merged, hint) ?? this.#typed(merged, hint)
    return {
      ...shape,
      ...notesOf(this.#source, merged),
      ...(shape.kind === 'number' && { limits: withoutPattern(notesOf(this.#source, merged)) }),
    }
  }

  #union({ node, place }: Found, hint: string): Shape | undefined {
    const { oneOf, anyOf, discriminator, ...base } = node
    // Members that only say which properties are required add no type.
    const given = listIn(oneOf ?? anyOf).filter((member) => Object.keys(nodeIn(member)).join() !== 'required')
    if (given.length === 0) return undefined

    const read = given.map((member, at) => {
      const here = pointer(place, oneOf ? 'oneOf' : 'anyOf', at)
      const target = this.#source.follow(member, here)
      const isUnion = !!(target?.node.oneOf ?? target?.node.anyOf)
      const whole =
        base.properties && target && !isUnion && !isNull(target.node) ? { allOf: [base, member] } : member
      return { shape: this.shapeOf(whole, here, `${hint}Option`), target }
    })
    const members = read.filter(({ target }) => !target || !isNull(target.node))
    const nullable = members.length < read.length && { isNullable: true }
    const [first = { shape: { kind: 'null' } as const }] = members
    if (members.length < 2) return { ...first.shape, ...nullable }

    const texts = members.flatMap(({ shape }) =>
      shape.kind === 'constant' && typeof shape.value === 'string' ? shape.value : [],
    )
    if (texts.length === members.length) return { kind: 'text', values: texts, ...nullable }

    const { propertyName, mapping } = nodeIn(discriminator)
    const key = textIn(propertyName)
    const values = members.map(({ target }) => valuesFor(target?.place ?? '', nodeIn(mapping)))
    return {
      kind: 'union',
      members: members.map(({ shape }) => shape),
      ...(key && { tag: { key, values } }),
      ...nullable,
    }
  }

  #typed(merged: Merged, hint: string): Shape {
    const { node, place } = merged
    const shapes = typesOf(node).map((type): Shape => {
      if (type === 'array') return { kind: 'list', item: this.#item(merged, `${hint}Item`) }
      if (type === 'object') return this.#object(merged, hint)
      const scalar = scalarOf(type, node)
      if (!scalar) this.#source.warn(place, `"${type}" is no type, so it is unknown.`)
      return scalar ?? unknownShape
    })
    return shapes.length > 1 ? { kind: 'union', members: shapes } : (shapes[0] ?? unknownShape)
  }

  #item({ node, place }: Found, hint: string): Shape {
    const tuple = listIn(node.prefixItems ?? node.items)
    return this.shapeOf(tuple.length > 0 ? { anyOf: tuple } : node.items, pointer(place, 'items'), hint)
  }

  #object({ node, place, places }: Merged, hint: string): Shape {
    const { additionalProperties: others } = node
    if (places.size === 0) {
      return {
        kind: 'map',
        item: this.shapeOf(others || undefined, pointer(place, 'additionalProperties'), `${hint}Value`),
      }
    }

    const required = new Set(listIn(node.required))
    const properties = Object.entries(nodeIn(node.properties)).flatMap(([key, schema]): Property[] => {
      const here = places.get(key) ?? place
      if (key === '__proto__') {
        return (this.#source.warn(here, 'JavaScript cannot hold this key, so it is left out.'), [])
      }
      const marks = [schema, ...listIn(nodeIn(schema).allOf)].flatMap((part) => [
        nodeIn(part),
        this.#source.follow(part, here)?.node,
      ])
      return [
        {
          key,
          shape: exactIfId(key, this.shapeOf(schema, here, hint + pascal(key, 'Part'))),
          isRequired: required.has(key),
          isReadOnly: marks.some((mark) => mark?.readOnly === true),
          isWriteOnly: marks.some((mark) => mark?.writeOnly === true),
        },
      ]
    })
    return { kind: 'object', properties, isOpen: !!others }
  }
}

function isModel(node: Node): boolean {
  return isNode(node.properties) || ('allOf' in node && !onlyPartOf(node))
}

/** An `allOf` that is there only to put a note beside a `$ref`. */
function onlyPartOf(node: Node): Node | undefined {
  const { allOf, ...own } = node
  const [only, ...others] = listIn(allOf).map(nodeIn)
  return others.length === 0 && !hasStructure(own) ? only : undefined
}

function isNull(node: Node): boolean {
  return typesOf(node).join() === 'null'
}

/** The values of a discriminator that choose the schema at this place. With no mapping, its name does. */
function valuesFor(place: string, mapping: Node): string[] {
  const name = unescaped(place.split('/').at(-1) ?? '')
  const mapped = Object.keys(mapping).filter((value) => [place, name].includes(textIn(mapping[value]) ?? ''))
  return mapped.length > 0 ? mapped : [name]
}

/** ASP.NET Core gives a number a pattern, for when it comes as text. */
function withoutPattern({ limits }: Pick<Shape, 'limits'>): Shape['limits'] {
  const { pattern: _pattern, ...others } = limits ?? {}
  return Object.keys(others).length > 0 ? others : undefined
}
