import { comment, keyOf, quoted } from '../../code.ts'
import type { Files } from '../../render.ts'
import { type Api, type Operation, propertiesOf, resolved } from '../description.ts'
import { type Direction, type ModelNames, modelNamesOf, schemaNameOf, Writer } from './writer.ts'

export const header = '// Written by `npm run generate -- api`, which replaces it. Do not edit.\n'
const imports = "import * as v from 'valibot'\nimport * as api from '@/core/api/parts'\n"
const pure = '/* @__PURE__ */ '
const directions: readonly Direction[] = ['answer', 'request']

/** The code of src/api. Nothing in it is made until it is used, so a build drops what no gateway uses. */
export function writeApi(api: Api): Files {
  const names = modelNamesOf(api)
  return new Map([
    ['src/api/index.ts', `${header}export * from './models'\nexport * from './operations'\n`],
    ['src/api/models.ts', [header + imports, ...writeModels(api, names)].join('\n')],
    [
      'src/api/operations.ts',
      [`${header + imports}import * as models from './models'\n`, ...writeOperations(api, names)].join('\n'),
    ],
  ])
}

function writeModels(api: Api, names: ModelNames): string[] {
  const writers = directions.map((direction) => ({
    direction,
    writer: new Writer(api, names, direction),
  }))

  return [...api.models].flatMap(([model, shape]) =>
    writers.flatMap(({ direction, writer }) => {
      const name = names[direction].get(model)
      if (!name) return []
      const type = shape.kind === 'object' && !shape.isNullable ? `interface ${name}` : `type ${name} =`
      const schemaType = direction === 'answer' ? `api.Model<${name}>` : 'v.GenericSchema'
      const schema = `export const ${schemaNameOf(name)}: ${schemaType} = ${pure}api.model(() => ${writer.schema(shape)})`
      return `${comment(shape.description)}export ${type} ${writer.type(shape)}\n${schema}\n`
    }),
  )
}

function writeOperations(api: Api, names: ModelNames): string[] {
  const answers = new Writer(api, names, 'answer', 'models.')
  const requests = new Writer(api, names, 'request', 'models.')

  return api.operations.map((operation) => {
    const { name, method, path, summary, answer } = operation
    const { type, expect } = answerOf(operation, answers)
    const recipe = {
      method: quoted(method),
      path: quoted(path),
      ...sendingOf(api, operation, requests),
      accept: answer.accept && quoted(answer.accept),
      expect,
    }
    const lines = Object.entries(recipe).flatMap(([key, code]) => (code ? `  ${key}: ${code},\n` : []))
    return `${comment(summary)}export const ${name} = ${pure}api.operation<${requestOf(operation, requests)}, ${type}>(() => ({\n${lines.join('')}}))\n`
  })
}

function requestOf({ parameters, body }: Operation, writer: Writer): string {
  const groups = (['path', 'query', 'header'] as const).flatMap((place) => {
    const own = parameters.filter((parameter) => parameter.place === place)
    const members = writer.members(own, '    ', place === 'path' ? () => 'string | number' : undefined)
    const key = place === 'header' ? 'headers' : place
    return own.length > 0
      ? `  readonly ${key}${own.some(({ isRequired }) => isRequired) ? '' : '?'}: {\n${members}  }\n`
      : []
  })
  if (body) groups.push(`  readonly body${body.isRequired ? '' : '?'}: ${writer.type(body.shape)}\n`)
  return groups.length > 0 ? `{\n${groups.join('')}}` : 'object'
}

function sendingOf(
  { models }: Api,
  { parameters, body }: Operation,
  writer: Writer,
): Record<string, string | undefined> {
  const separators = parameters.flatMap(({ key, separator, shape }) =>
    separator && ['list', 'object', 'map'].includes(resolved(models, shape).kind)
      ? `${keyOf(key)}: ${quoted(separator)}`
      : [],
  )
  const setsOwnId =
    body && propertiesOf(models, body.shape).some(({ key, isReadOnly }) => key === 'id' && isReadOnly)
  return {
    separators: separators.length > 0 ? `{ ${separators.join(', ')} }` : undefined,
    body:
      body && (setsOwnId ? `api.omitting(${writer.schema(body.shape)}, ['id'])` : writer.schema(body.shape)),
    format: body?.format && quoted(body.format),
    contentType: body?.contentType && quoted(body.contentType),
  }
}

function answerOf(
  { answer: { kind, shape, mayBeEmpty } }: Operation,
  writer: Writer,
): { type: string; expect?: string } {
  if (kind === 'none') return { type: 'void' }
  if (kind === 'file') return { type: 'File', expect: 'api.asFile' }
  if (kind === 'text') return { type: 'string', expect: 'api.asText' }
  const [type, expect] = [writer.type(shape), writer.schema(shape)]
  return mayBeEmpty && type !== 'unknown'
    ? { type: `${type} | undefined`, expect: `v.optional(${expect})` }
    : { type, expect }
}
