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
      const standIn = [...addedNodes, previousSibling, nextSibling].find((node) => node && added.has(node))
      if (!(standIn instanceof Element || standIn instanceof Text)) continue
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

function putBack(text: Node): void {
  standIns.get(text)?.replaceWith(text)
  standIns.delete(text)
}

/** Whether a text node is gone for good, as when a translator has merged it with its neighbour. */
function isLost(node: Node, parent: Node): boolean {
  putBack(node)
  return node instanceof Text && node.parentNode !== parent
}
