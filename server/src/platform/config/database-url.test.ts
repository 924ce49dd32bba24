import { expect, test } from 'vitest'
import { parseDatabaseUrl } from './database-url.ts'

const PLAIN = 'mysql://user:p%23ss@db.example.com/app'
const PARTS = {
  host: 'db.example.com',
  port: 3306,
  user: 'user',
  password: 'p#ss',
  database: 'app',
}

test.each([
  PLAIN,
  `"${PLAIN}"`,
  `'${PLAIN}'\n`,
  PLAIN.replace('mysql', 'mariadb'),
  PLAIN.replace('mysql', 'mysql2'),
  PLAIN.replace('mysql', 'mysql+pymysql'),
  `${PLAIN}?charset=utf8mb4`,
  'jdbc:mysql://db.example.com/app?user=user&password=p%23ss&characterEncoding=UTF-8',
])('%j is understood, and prefers TLS', (text) => {
  expect(parseDatabaseUrl(text)).toEqual({ ...PARTS, tlsMode: 'PREFERRED', warnings: [] })
})

test.each([
  ['ssl-mode=disabled', { tlsMode: 'DISABLED' }],
  ['useSSL=false', { tlsMode: 'DISABLED' }],
  ['ssl-mode=PREFERRED', { tlsMode: 'PREFERRED' }],
  ['sslmode=require', { tlsMode: 'REQUIRED' }],
  ['sslaccept=accept_invalid_certs', { tlsMode: 'REQUIRED' }],
  ['ssl={"rejectUnauthorized":false}', { tlsMode: 'REQUIRED' }],
  ['sslaccept=strict', { tlsMode: 'VERIFY_IDENTITY' }],
  ['ssl=true', { tlsMode: 'VERIFY_IDENTITY' }],
  ['ssl={"rejectUnauthorized": true}', { tlsMode: 'VERIFY_IDENTITY' }],
  ['sslMode=VERIFY_IDENTITY&tls=true', { tlsMode: 'VERIFY_IDENTITY' }],
  ['ssl_ca=/ca.pem', { tlsMode: 'VERIFY_IDENTITY', caFile: '/ca.pem' }],
  ['sslmode=verify-ca&sslrootcert=/ca.pem', { tlsMode: 'VERIFY_CA', caFile: '/ca.pem' }],
  ['unix_socket=/run/mysql.sock', { socketPath: '/run/mysql.sock' }],
  ['connection_limit=5', { poolSize: 5 }],
  ['allowPublicKeyRetrieval=false', { allowPublicKeyRetrieval: false }],
])('?%s means %j', (options, meaning) => {
  expect(parseDatabaseUrl(`${PLAIN}?${options}`)).toMatchObject({ ...meaning, warnings: [] })
})

test.each([
  ['ssl-mode=VERIFY_CA', 'accepts any public certificate'],
  ['ssl-mode=REQUIRED&ssl-ca=/ca.pem', 'checks no certificate'],
  ['reconnect=true&pool_timeout=10', 'reconnect, pool_timeout'],
])('?%s is taken with a warning', (options, words) => {
  expect(parseDatabaseUrl(`${PLAIN}?${options}`)).toMatchObject({
    warnings: [expect.stringContaining(words)],
  })
})

test.each([
  ['ssl-mdoe=REQUIRED', 'the option "ssl-mdoe"'],
  ['constructor=1', 'the option "constructor"'],
  ['sslmode=allow', 'an ssl-mode of'],
  ['ssl={"rejectUnauthorized":true,"ca":"x"}', 'an ssl-mode of'],
  ['ssl=false&sslaccept=strict', 'write one ssl-mode'],
  ['sslcert=/ca.pem', 'write ssl-ca'],
  ['charset=latin1', 'charset=utf8mb4'],
  ['connection_limit=0', 'from 1 to 1000'],
])('?%s is refused with what to write', (options, words) => {
  expect(parseDatabaseUrl(`${PLAIN}?${options}`)).toContain(words)
})

test('a refusal does not quote a password that was not percent-encoded', () => {
  const refusal = parseDatabaseUrl('mysql://user:12/a?hunter22@db.example.com/app')
  expect(refusal).toContain('an unknown option')
  expect(refusal).not.toContain('hunter22')
})
