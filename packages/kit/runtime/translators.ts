// A browser's translator swaps text nodes for nodes of its own, while React goes on using the old ones.
// Its changes would never show, and its removals would throw.

/** What stands in the page for each text node that has been swapped. */
const standIns = new WeakMap<Node, ChildNode>()

/** Puts a swapped text node back when React touches it. The translator then does it again. */
export function tolerateTranslators(): void {
  const observer = new MutationObserver((records) => {
    const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]))
    for (const { type, target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      if (type === 'characterData') putBack(target)
      const [text] = removedNodes
      if (!(text instanceof Text) || text.isConnected) continue
      const others = [...addedNodes, previousSibling, nextSibling].filter((node) => node && added.has(node))
      const [standIn] = others
      if (!isTranslators(standIn) || !others.every(isTranslators)) continue
      standIns.set(text, standIn)
      observer.observe(text, { characterData: true })
    }
  })
  observer.observe(document.body, { childList: true, subtree: true })

  const { removeChild, insertBefore } = Node.prototype
  Node.prototype.removeChild = function (child) {
    if (!isLost(child, this)) removeChild.call(this, child)
    return child
  }
  Node.prototype.insertBefore = function (node, next) {
    insertBefore.call(this, node, next && isLost(next, this) ? null : next)
    return node
  }
}

/** A translator puts in a `<font>`, or other text. Anything else, such as an editor's input, is not ours to remove. */
function isTranslators(node: Node | null | undefined): node is ChildNode {
  return node instanceof Text || node?.nodeName === 'FONT'
}

function putBack(text: Node): void {
  standIns.get(text)?.replaceWith(text)
  standIns.delete(text)
}

/** Whether a text node is gone for good, as when a translator has merged it with its neighbour. */
function isLost(node: Node, parent: Node): boolean {
  putBack(node)
  return node instanceof Text && node.parentNode !== parent
}
