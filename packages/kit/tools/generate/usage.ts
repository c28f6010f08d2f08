import { join, relative } from 'node:path'
import { kitFolder } from '../cli/home.js'
import { extras, isExtra } from './extras.ts'
import { typeNames } from './field-types.ts'
import { signInKinds } from './plan-sign-in.ts'
import { unitKinds } from './plan-unit.ts'
import { templatesFolder } from './render.ts'

export const help = `Adds a feature, or one unit to a feature, with its tests. It changes no file of yours.

  npm run generate -- feature <name> [--fields <name:type,…>] [--parent <feature>] [--id <key>] [--with <${extras.join()}>]
  npm run generate -- feature <name> --bare
  npm run generate -- api [<file or URL>] [--check]
  npm run generate -- feature <name> --api <path> [--parent <feature>] [--param <name=value>] [--id <key>]
  npm run generate -- feature <name> --operations <name,…>
  npm run generate -- sign-in <${signInKinds.join('|')}>
  npm run generate -- language [<code>]
  npm run generate -- <${unitKinds.join('|')}> <feature> <name>
  npm run generate -- <${extras.join('|')}> <feature>
  npm run generate -- use-case <feature> <name> --set <field=value,…>

  --fields   Each is name:type, then :argument for an enum, a ref or refs, then :optional.
             The types are ${typeNames.join(', ')}.
             The first field names each record. The default is name:string.
  --parent   The records belong to those of that feature, and show on its page.
  --id       The key that addresses a record on the server, such as _id or uuid. The default is id.
             With --api it may have several parts, as in owner.login,name.
  --with     Gives the list "Import", which reads a CSV file, and "Edit selected". It also goes with --api.
             For a feature that exists, generate each as a unit.
  --bare     A port, both sides, one query and an empty page. No table.
  api        Writes src/api from an OpenAPI or Swagger document, and lists its resources.
             With no file or URL, it reads the last one again.
  --check    Writes nothing, and fails if src/api is out of date.
  --api      The fields and the requests are those of the resource at this path in src/api.
  --param    A fixed value for a parameter of the path, or a required one of the query. Repeat it for each.
  --operations
             A port, both sides and a use case for each of these operations of src/api. No page.
  sign-in    Writes the one file that says how your server signs users in. VITE_SIGN_IN then chooses it.
  --set      What the command sets on a record.
  language   Adds a language, or brings its catalogue up to date. With no code, it does so for each.
  --dry-run  Lists the files, and writes none.

Examples:
  npm run generate -- feature invoices --fields number:string,amount:number,paid:boolean,dueOn:date
  npm run generate -- feature tickets --fields title:string,status:enum:open/closed,customer:ref:customers,dueOn:date:optional
  npm run generate -- feature comments --parent tickets --fields body:text
  npm run generate -- api http://127.0.0.1:8000/openapi.json
  npm run generate -- feature owners --api /owners
  npm run generate -- feature tasks --api /projects/{projectId}/tasks --parent projects
  npm run generate -- language de
  npm run generate -- use-case tickets close --set status=closed

The templates are in ${relative('.', join(kitFolder, templatesFolder))}.
To change one, copy it to the same path under ${templatesFolder} in your project.`

/** Throws for an argument or a flag that does not go with the others. */
export function refuseMisfits(kind: string, names: readonly string[], flags: object): void {
  const extra = names[unitKinds.includes(kind) ? 2 : 1]
  if (extra) {
    const advice =
      kind === 'api'
        ? 'Put a path with spaces in quotes.'
        : kind === 'language' || kind === 'sign-in'
          ? `Add one ${kind} at a time.`
          : isExtra(kind)
            ? `${kind} takes only the feature.`
            : 'operations' in flags || 'set' in flags || 'with' in flags
              ? 'Write a list with commas and no spaces.'
              : 'Put --fields before a list of fields, with no spaces in it.'
    throw new Error(`"${extra}" is one argument too many. ${advice}`)
  }
  const origins = ['api', 'operations', 'bare', 'fields', 'parent'].filter((flag) => flag in flags)
  const misplaced = kind === 'feature' ? undefined : origins[0]
  if (misplaced) throw new Error(`--${misplaced} is only for a feature.`)
  const forRecords = ['id', 'with'].find((flag) => flag in flags)
  if (forRecords && (kind !== 'feature' || 'bare' in flags || 'operations' in flags)) {
    throw new Error(`--${forRecords} is only for a feature with records, from --fields or --api.`)
  }
  if ('check' in flags && kind !== 'api') throw new Error('--check is only for api.')
  if ('set' in flags && kind !== 'use-case') throw new Error('--set is only for a use-case.')
  if ('param' in flags && !('api' in flags)) throw new Error('--param is only for a feature from --api.')
  const [first, rival] = origins
  if (rival && first !== 'fields' && !(first === 'api' && rival === 'parent')) {
    throw new Error(
      `--${first} cannot go with --${rival}: ${first === 'bare' ? 'a bare feature has no fields yet' : 'the document decides what the feature has'}.`,
    )
  }
}
