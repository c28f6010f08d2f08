const kinds = ['added', 'replaced', 'moved', 'removed', 'merged', 'forwarded']

/**
 * What an upgrade says. `steps` is the manual's page, whose list of steps is printed as it stands there.
 * @param {{ from: string, to: string, changes: readonly import('./plan.js').Change[], form: { isFolder: boolean, edited: readonly string[] }, isDryRun: boolean, steps: string }} upgrade
 */
export function reportOf({ from, to, changes, form, isDryRun, steps }) {
  const counts = kinds.map((kind) => `${changes.filter((change) => change.kind === kind).length} ${kind}`)
  // After a real run, `git status` lists the rest.
  const listed = changes
    .toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind))
    .filter(({ kind, conflict }) => !conflict && (isDryRun || kind === 'merged' || kind === 'forwarded'))
    .map((change) => `  ${change.kind.padEnd(10)}${nameOf(change)}`)
  const conflicts = changes.flatMap((change) =>
    change.conflict ? `  ${nameOf(change)}\n    ${change.conflict}` : [],
  )
  const [, byHand = ''] = /^## Then, by hand\n\n([^]*?)\n\n/m.exec(steps.replaceAll('\r', '')) ?? []

  return [
    listed.join('\n'),
    `${isDryRun ? 'A dry run, so nothing has changed. It would go' : 'Upgraded'} from ${from} to ${to}. Files: ${counts.join(', ')}.`,
    form.isFolder
      ? `The kit is the folder packages/kit${form.edited.length > 0 ? `, with your edits merged into it, of: ${form.edited.join(', ')}` : ''}.`
      : 'The kit is a tarball in vendor/, as you have edited none of its files.',
    conflicts.length > 0 &&
      `Conflicts, where you and the release changed the same thing:\n${conflicts.join('\n')}`,
    !isDryRun &&
      `Left to do by hand:\n${byHand.replaceAll(/\[(.*?)\]\(\.\.\/([^)#]*).*?\)/g, "$1, in the manual's $2")}`,
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** @param {import('./plan.js').Change} change */
const nameOf = ({ path, from = path }) => (from === path ? path : `${from} → ${path}`)
