import { toJsonSchema } from '@valibot/to-json-schema'
import type { GenericSchema } from 'valibot'
import type { Gateway, Schema, UseCase } from '#core'
import { beginSignIn } from '../sign-in/use-cases/begin-sign-in'
import { restoreSession } from '../sign-in/use-cases/restore-session'
import { signOut } from '../sign-in/use-cases/sign-out'

export type AnyUseCase = UseCase<unknown, unknown>

/** The part of JSON Schema that the panel reads. */
export interface JsonSchema {
  readonly type?: string | readonly string[]
  readonly description?: string
  readonly enum?: readonly unknown[]
  readonly default?: unknown
  readonly required?: readonly string[]
  readonly properties?: Readonly<Record<string, JsonSchema | boolean>>
}

type Modules = Record<string, Record<string, unknown>>

// A use case that is inline in a controller's file is found too, if it is exported.
// Eager, as this file is itself loaded late: a lazy glob would make a chunk of each, for every page to fetch.
const featureModules: Modules = import.meta.glob<Record<string, unknown>>(
  [
    '/src/features/*/use-cases/**/*.ts',
    '/src/features/*/views/**/*.controller.ts',
    '/src/features/*/gateways/*.gateway.ts',
    '!**/*.test.ts',
  ],
  { eager: true },
)

const kitModules: Modules = { "the kit's sign-in": { beginSignIn, restoreSession, signOut } }

/** Every feature's use cases, whether or not its route has been visited. Two with one name are an error. */
export function findUseCases(modules = featureModules): readonly AnyUseCase[] {
  const found = new Map<string, { file: string; useCase: AnyUseCase }>()
  for (const [file, value] of exportsOf({ ...kitModules, ...modules })) {
    if (!isUseCase(value)) continue
    const earlier = found.get(value.name)
    if (earlier && earlier.useCase !== value) {
      throw new Error(`Two use cases are named "${value.name}": in ${earlier.file} and in ${file}.`)
    }
    found.set(value.name, { file, useCase: value })
  }
  return [...found.values()].map(({ useCase }) => useCase).toSorted((a, b) => a.name.localeCompare(b.name))
}

export function findGateways(): readonly Gateway<object>[] {
  return exportsOf(featureModules)
    .map(([, value]) => value)
    .filter(isGateway)
}

/** What a caller must give. A rule that JSON Schema cannot say is left out here, and still enforced. */
export function inputSchemaOf({ input }: AnyUseCase): JsonSchema {
  if (!input) return { type: 'object', properties: {} }
  if (isValibot(input)) return toJsonSchema(input, { typeMode: 'input', errorMode: 'ignore' })
  return describesItself(input) ? input['~standard'].jsonSchema.input({ target: 'draft-07' }) : {}
}

/** The methods of a gateway, be it an object or an instance of a class. */
export function methodsOf(port: object | null): string[] {
  if (!port || port === Object.prototype) return []
  const own = Object.getOwnPropertyNames(port).filter(
    (name) => name !== 'constructor' && typeof Reflect.get(port, name) === 'function',
  )
  return [...own, ...methodsOf(Object.getPrototypeOf(port))]
}

function exportsOf(modules: Modules): [file: string, value: unknown][] {
  return Object.entries(modules).flatMap(([file, exports]) =>
    Object.values(exports).map((value): [string, unknown] => [file.replace(/^\//, ''), value]),
  )
}

const kindOf = (value: unknown): unknown => Reflect.get(Object(value), 'kind')
const isUseCase = (value: unknown): value is AnyUseCase =>
  kindOf(value) === 'command' || kindOf(value) === 'query'
const isValibot = (schema: Schema): schema is GenericSchema => schema['~standard'].vendor === 'valibot'

export const isGateway = (value: unknown): value is Gateway<object> => kindOf(value) === 'gateway'

/** Standard JSON Schema, which Zod and ArkType implement. */
function describesItself(
  schema: Schema,
): schema is Schema & { '~standard': { jsonSchema: { input(options: { target: string }): JsonSchema } } } {
  return 'jsonSchema' in schema['~standard']
}
