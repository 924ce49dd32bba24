import { isIPv4 } from 'node:net'
import { unescape as percentDecode } from 'node:querystring'
import { createTransport } from 'nodemailer'
import type { Config } from '../config/config.ts'
import { isLoopback } from '../config/values.ts'
import { fromSmtpError } from './send-error.ts'
import type { Message } from './templates.ts'

const KEPT_MAILS = 500

export interface Mailer {
  /** `id` is the same in every attempt at one mail. Rejects with a SendError. */
  send(message: Message, id: string, signal: AbortSignal): Promise<void>
  close(): void
}

export function smtpMailer(url: string, { mailFrom, publicUrl }: Config): Mailer {
  const { hostname } = new URL(publicUrl)
  const credentials = spellCredentials(new URL(url))
  // Once a server has answered, only the signal limits a send: to hang up on a server that is slow
  // to acknowledge a mail is to send that mail twice.
  const transport = createTransport({
    url,
    name: greetingName(hostname),
    connectionTimeout: 30_000,
    greetingTimeout: 30_000,
  })
  return {
    async send({ to, subject, text, html }, id, signal) {
      try {
        await transport.sendMail({
          from: mailFrom,
          // As an object, so that nothing in the address is parsed as a name or a second recipient.
          to: { name: '', address: to },
          subject,
          text,
          html,
          messageId: `<${id}@${hostname}>`,
          headers: { 'Auto-Submitted': 'auto-generated' },
          signal,
        })
      } catch (error) {
        signal.throwIfAborted()
        throw fromSmtpError(error, [...credentials, to.slice(0, to.lastIndexOf('@'))])
      }
    },
    close: () => transport.close(),
  }
}

/** For EHLO. nodemailer's own choice in a container is [127.0.0.1], which relays refuse. */
function greetingName(publicHost: string): string | undefined {
  if (isLoopback(publicHost)) return undefined
  return isIPv4(publicHost) ? `[${publicHost}]` : publicHost.replace('[', '[IPv6:')
}

/** The password as it is, and as AUTH PLAIN and AUTH LOGIN send it. */
function spellCredentials(url: URL): string[] {
  if (!url.password) return []
  const [user, password] = [percentDecode(url.username), percentDecode(url.password)]
  const inBase64 = (text: string) => Buffer.from(text).toString('base64')
  return [inBase64(`\0${user}\0${password}`), inBase64(password), password]
}

export type DevMail = Omit<Message, 'html'>

export type Mailbox = Mailer & { mails: DevMail[] }

/** Keeps mail in memory for `keyturn dev`, after `next` has sent it if there is an SMTP server. */
export function createMailbox(show: (mail: DevMail) => void, next?: Mailer): Mailbox {
  const mails: DevMail[] = []
  return {
    mails,
    async send(message, id, signal) {
      await next?.send(message, id, signal)
      const { html, ...mail } = message
      if (mails.push(mail) > KEPT_MAILS) mails.shift()
      show(mail)
    },
    close: () => next?.close(),
  }
}
