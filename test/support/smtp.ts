import { text } from 'node:stream/consumers'
import { SMTPServer } from 'smtp-server'
import { onTestFinished } from 'vitest'
import { listen } from './ports.ts'

export interface Received {
  /** The name that the client gave in EHLO. */
  client: string
  from: string
  to: string[]
  headers: string
  /** With quoted-printable undone. */
  body: string
}

interface SmtpOptions {
  /** The server has the mail, and answers once this has resolved: with a refusal, if it gives one. */
  beforeAcknowledging?: (mail: Received) => unknown
  /** Any option of smtp-server. */
  [option: string]: unknown
}

/** An error with which smtp-server gives a reply such as "550 5.1.1 No such user". */
export const reply = (line: string) =>
  Object.assign(new Error(line.slice(4)), { responseCode: Number(line.slice(0, 3)) })

/** A real SMTP server on loopback. `refuse` may answer a recipient with a status or a whole reply. */
export async function startSmtp(
  port = 0,
  refuse?: (address: string) => number | string | undefined,
  { beforeAcknowledging, ...options }: SmtpOptions = {},
) {
  const received: Received[] = []
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo({ address }, _, done) {
      const refusal = refuse?.(address)
      const line = typeof refusal === 'number' ? `${refusal} No mail for ${address}` : refusal
      done(refusal && reply(line))
    },
    async onData(stream, { envelope, hostNameAppearsAs: client }, done) {
      const [headers = '', ...rest] = (await text(stream)).split('\r\n\r\n')
      const encoded = rest.join('\n\n').replace(/=\r\n/g, '')
      const bytes = encoded.replace(/=([0-9A-F]{2})/g, (_, hex) =>
        String.fromCharCode(Number.parseInt(hex, 16)),
      )
      const to = envelope.rcptTo.map(({ address }) => address)
      const body = Buffer.from(bytes, 'latin1').toString()
      const mail = { client, from: envelope.mailFrom.address, to, headers, body }
      received.push(mail)
      done(await beforeAcknowledging?.(mail))
    },
    ...options,
  })
  // A sender that is killed resets its connection.
  smtp.on('error', () => {})
  onTestFinished(() => new Promise<void>((resolve) => smtp.close(resolve)))
  return {
    url: `smtp://127.0.0.1:${await listen(smtp.server, port)}`,
    received,
    openConnections: () => smtp.connections.size,
  }
}
