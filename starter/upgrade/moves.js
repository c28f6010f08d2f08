import { git } from './git.js'

/** Files that changed too much on their way for git to know them again. */
const known = {
  'docs/users-and-forms.md': 'docs/sign-in.md',
  'src/core/decimal.ts': 'src/core/text/decimal.ts',
  'src/core/errors.ts': 'src/core/use-case/errors.ts',
  'src/core/fields.ts': 'src/core/form/fields.ts',
  'src/core/form.ts': 'src/core/form/form.ts',
  'src/core/form/decimal-input.ts': 'src/core/form/spelling.ts',
  'src/core/gateway/http-answer.ts': 'src/core/http/answer.ts',
  'src/core/gateway/http-client.ts': 'src/core/http/client.ts',
  'src/core/gateway/id.ts': 'src/core/http/dto.ts',
  'src/core/storage.ts': 'src/core/browser/storage.ts',
  'src/core/text.ts': 'src/core/text/text.ts',
  'tools/built-app.ts': 'tools/test/built-app.ts',
  'tools/dev-remote.ts': 'tools/build/dev-remote.ts',
  'tools/static-host.ts': 'tools/build/static-host.ts',
}

/**
 * Where the files of one folder lie in another, for those that have moved.
 * @param {string} from @param {string} to @param {(path: string) => boolean} isNew
 * @returns {Map<string, string>}
 */
export function movesBetween(from, to, isNew) {
  const listed = git(
    from,
    'diff',
    '--no-index',
    '--no-ext-diff',
    '--name-status',
    '-z',
    '-l0',
    '-M35%',
    '--diff-filter=R',
    from,
    to,
  )
  const found = [...listed.stdout.toString().matchAll(/R\d+\0([^\0]+)\0([^\0]+)/g)].map(
    ([, old = '', now = '']) => /** @type {const} */ ([old.slice(from.length + 1), now.slice(to.length + 1)]),
  )
  const told = Object.entries(known).filter(([, now]) => isNew(now))
  return new Map([...found.filter(([, now]) => !told.some(([, other]) => other === now)), ...told])
}
