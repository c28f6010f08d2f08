// Keeps `t`, `plural` and `msg` to the uses that can be found, and that follow a change of language.

/**
 * @typedef {{ type: string, parent?: Node, name?: string, value?: unknown, id?: Node | null, callee?: Node, arguments?: Node[] }} Node
 * @typedef {{ sourceCode: { getText(node?: Node): string }, report(problem: { node: Node, message: string }): void }} Context
 */

/** Which of each function's arguments are texts. @type {Record<string, number[]>} */
const textsOf = { t: [0, 2], plural: [1, 2, 4], msg: [0], translate: [] }

/** A file that takes them from core. A function of another kind may have one of these names. */
export const usesText =
  /\buseText\(|^import [^']*\b(t|plural|msg|translate)\b[^']* from '(@\/core|#core|@clean-react-starter\/kit\/core|[./]+(text\/)?translate')/m

export const text = {
  /** @param {Context} context */
  create(context) {
    /** @param {Node} node @returns {string | undefined} */
    function refusal(node) {
      const name = node.callee?.name ?? ''
      const texts = textsOf[name]?.flatMap((at) => node.arguments?.[at] ?? [])
      if (texts?.some(({ type }) => type !== 'Literal')) {
        return `Give ${name} its text in plain quotes, so that it can be found. What changes goes in as a {parameter}.`
      }
      if (name === 'msg') return undefined

      const around = functionsAround(node)
      if (around.length === 0) {
        return 'This would run as the file loads, and stay in English. Mark the text with msg, or put this in a function.'
      }
      const outermost = around.at(-1)
      const isReact = /^(use)?[A-Z]/.test(outermost?.id?.name ?? outermost?.parent?.id?.name ?? '')
      return isReact && !context.sourceCode.getText(outermost).includes('useText(')
        ? `In a component or a hook, take it from useText, so that it follows a change of language: const { ${name} } = useText()`
        : undefined
    }

    return {
      /** @param {Node} node */
      CallExpression(node) {
        if (
          !Object.hasOwn(textsOf, node.callee?.name ?? '') ||
          !usesText.test(context.sourceCode.getText())
        ) {
          return
        }
        const message = refusal(node)
        if (message) context.report({ node, message })
      },
    }
  },
}

/** @param {Node} node @returns {Node[]} */
function functionsAround({ parent }) {
  return parent ? [...(parent.type.includes('Function') ? [parent] : []), ...functionsAround(parent)] : []
}
