import { chmodSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { succeed } from '../support/programs.ts'

/** Returns how to make a self-signed certificate for a host name. All go when the file's tests end. */
export function withCertificates() {
  const folder = mkdtempSync(join(tmpdir(), 'keyturn-tls-'))
  afterAll(() => rmSync(folder, { recursive: true }))

  return async function makeCertificate(name: string) {
    const [cert, key] = [join(folder, `${name}.pem`), join(folder, `${name}.key`)]
    const subject = ['-subj', `/CN=${name}`, '-addext', `subjectAltName=DNS:${name}`]
    const files = ['-out', cert, '-keyout', key]
    await succeed('openssl', [
      'req',
      '-x509',
      '-newkey',
      'rsa:2048',
      '-nodes',
      ...subject,
      ...files,
    ])
    // The database server may run as another user.
    for (const path of [folder, key]) chmodSync(path, 0o755)
    return { cert, key }
  }
}
