import { execFileSync } from 'node:child_process'
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export interface Certificates {
  /** The file of the root's certificate. */
  readonly authority: string
  readonly server: { readonly key: string; readonly cert: string }
  readonly remove: () => void
}

/** A private authority, and a certificate for `host` that it vouches for through two intermediates. */
export function createCertificates(host: string): Certificates {
  const folder = mkdtempSync(join(tmpdir(), 'certificates-'))
  // nginx reads the authority as another user.
  chmodSync(folder, 0o755)
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8')

  function issue(name: string, extension: string, issuer?: string): string {
    const options = [
      'req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256',
      `-subj /CN=${name} -addext ${extension} -keyout ${name}.key -out ${name}.pem`,
      ...(issuer ? [`-CA ${issuer}.pem -CAkey ${issuer}.key`] : []),
    ]
    execFileSync('openssl', options.join(' ').split(' '), { cwd: folder, stdio: 'pipe' })
    return read(`${name}.pem`)
  }

  issue('root', 'keyUsage=keyCertSign')
  const upper = issue('upper', 'keyUsage=keyCertSign', 'root')
  const lower = issue('lower', 'keyUsage=keyCertSign', 'upper')
  const own = issue('server', `subjectAltName=DNS:${host}`, 'lower')

  return {
    authority: join(folder, 'root.pem'),
    server: { key: read('server.key'), cert: own + lower + upper },
    remove: () => rmSync(folder, { recursive: true }),
  }
}
