import type { Messages, Part } from '../../core/text/language.ts'
import type { SourceText } from './extract.ts'
import { englishParts } from './message.ts'

/** Every text between ⟦ and ⟧, and a third or so longer, as translations tend to be. */
export function pseudoMessages(texts: ReadonlyMap<string, SourceText>): Messages {
  return Object.fromEntries(
    [...texts].map(([key, { text }]) => [key, ['⟦', ...englishParts(text).map(longer), '⟧']]),
  )
}

function longer(part: Part): Part {
  if (typeof part === 'string') {
    return part.replaceAll(/[aeiou]/gi, (vowel) => `${vowel}${vowel}\u0301`.normalize())
  }
  const [name, forms] = part
  if (!forms) return part
  return [name, Object.fromEntries(Object.entries(forms).map(([form, parts]) => [form, parts.map(longer)]))]
}
