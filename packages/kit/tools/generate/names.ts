/** A name in every spelling that a template needs: for "OrderItems", order-items, orderItems and so on. */
export interface Name {
  readonly kebab: string
  readonly camel: string
  readonly pascal: string
  readonly words: string
  readonly sentence: string
}

const reservedWords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
)

export const isReserved = (word: string): boolean => reservedWords.has(word)

const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** Reads order-items, order_items, OrderItems or "order items". */
export function parseName(text: string, what: string): Name {
  if (!/^[a-z][a-z\d]*([-_ ][a-z\d]+)*$/i.test(text)) {
    throw new Error(
      `"${text}" cannot name a ${what}. Start with a letter, and use only a to z, digits and single hyphens.`,
    )
  }
  const words = text
    .replaceAll(/([a-z\d])([A-Z])/g, '$1 $2')
    .replaceAll(/([A-Z])([A-Z][a-z]{2})/g, '$1 $2')
    .toLowerCase()
    .split(/[-_ ]/)
  const pascal = words.map(capital).join('')
  return {
    kebab: words.join('-'),
    camel: pascal.charAt(0).toLowerCase() + pascal.slice(1),
    pascal,
    words: words.join(' '),
    sentence: capital(words.join(' ')),
  }
}

/** The same, for a name that will be an identifier. */
export function parseIdentifier(text: string, what: string): Name {
  const name = parseName(text, what)
  if (isReserved(name.camel)) {
    throw new Error(`"${text}" cannot name a ${what}: it is a reserved word in JavaScript.`)
  }
  return name
}

/** Paths of the app or the API, names that the router reads, and the word that `remove` takes. */
const takenNames = ['api', 'assets', 'session', 'index', 'route', 'lazy', 'demos']

export function parseFeatureName(text: string): Name {
  const name = parseIdentifier(text, 'feature')
  if (takenNames.includes(name.kebab)) {
    throw new Error(`"${name.kebab}" cannot name a feature: the project uses that name itself.`)
  }
  return name
}

export function canNameFeature(text: string): boolean {
  try {
    return !!parseFeatureName(text)
  } catch {
    return false
  }
}
