import type { Limits } from '../../core/form/limits.ts'

// The only ways in which someone else's text gets into code.

/** A string literal. What an editor would hide, or take for a new line, is escaped. */
export function quoted(text: string): string {
  const inner = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")
  return `'${inner.replaceAll(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`)}'`
}

/** A text that is translated when it shows. One with braces would seem to have a parameter, and stays as it is. */
export function marked(text: string): string {
  return /[{}]/.test(text) ? quoted(text) : `msg(${quoted(text)})`
}

export function literal(value: string | number | boolean): string {
  return typeof value === 'string' ? quoted(value) : String(value)
}

const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key)

/** A key in an object or a type. */
export function keyOf(key: string): string {
  return key === '__proto__' ? `[${quoted(key)}]` : isIdentifier(key) ? key : quoted(key)
}

/** Reads a property of what `object` gives. */
export function member(object: string, key: string, isOptional = false): string {
  return isIdentifier(key)
    ? `${object}${isOptional ? '?.' : '.'}${key}`
    : `${object}${isOptional ? '?.' : ''}[${quoted(key)}]`
}

/** A doc comment on a line of its own, with the start of a text. It cannot end early, nor hold a directive. */
export function comment(text: string | undefined, indent = ''): string {
  const [start = ''] = (text ?? '')
    .trim()
    .slice(0, 1000)
    .split(/\n\s*\n/)
  const line = printable(start.replaceAll(/\s+/g, ' '))
  const short = line.length > 200 ? `${line.slice(0, 200).replace(/\s*\S*$/, '')}…` : line
  const inert = short.replaceAll('*/', '* /').replaceAll(/(?<!\w)[@#](?=\s*[\w_])/g, '')
  return inert && `${indent}/** ${inert} */\n`
}

/** Text that cannot steer a terminal. */
export function printable(text: string): string {
  return text.replaceAll(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, '?')
}

/** A schema within its limits, if it has any. */
export function withLimits(schema: string, limits: Limits | undefined, helper = 'limited'): string {
  const entries = Object.entries(limits ?? {}).flatMap(
    ([name, value]: [string, number | string | RegExp | undefined]) =>
      value === undefined ? [] : `${name}: ${value instanceof RegExp ? patternCode(value) : literal(value)}`,
  )
  return entries.length > 0 ? `${helper}(${schema}, { ${entries.join(', ')} })` : schema
}

function patternCode({ source, flags }: RegExp): string {
  // In a literal, the linter would object to a needless escape.
  const isPlain = flags === 'u' && /^[ -~]*$/.test(source) && !/\[[^\]]*\\\W/.test(source)
  return isPlain ? `/${source}/u` : `new RegExp(${quoted(source)}, '${flags}')`
}

/** A JSX attribute that holds these elements or expressions, if there are any. */
export function slot(name: string, parts: readonly string[]): string {
  const children = parts.map((part) => (part.startsWith('<') ? part : `{${part}}`)).join('')
  return parts.length === 0 ? '' : ` ${name}={${parts.length > 1 ? `<>${children}</>` : parts[0]}}`
}
