import { createTransport } from 'nodemailer'
import type { Config } from '../config/config.ts'
import type { Message } from './templates.ts'

const KEPT_MAILS = 500

export interface Mailer {
  /** `id` is the same in every attempt at one mail. */
  send(message: Message, id: string): Promise<void>
  close(): void
}

export function smtpMailer(url: string, { mailFrom, publicUrl }: Config): Mailer {
  const transport = createTransport({
    url,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
  })
  return {
    async send({ to, subject, text, html }, id) {
      await transport.sendMail({
        from: mailFrom,
        // As an object, so that nothing in the address is parsed as a name or a second recipient.
        to: { name: '', address: to },
        subject,
        text,
        html,
        messageId: `<${id}@${new URL(publicUrl).hostname}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
      })
    },
    close: () => transport.close(),
  }
}

/** Whether the mail server refused this recipient for good. Any other fault may be mended. */
export function isUndeliverable(error: unknown): boolean {
  const { command, response = '' } = error as { command?: string; response?: string }
  // 530 and enhanced status 5.7.x are about our credentials or policy, not about the address.
  return command === 'RCPT TO' && /^5/.test(response) && !/^530|^5\d\d[ -]5\.7\./.test(response)
}

export type DevMail = Omit<Message, 'html'>

export type Mailbox = Mailer & { mails: DevMail[] }

/** Keeps mail in memory for `keyturn dev`, after `next` has sent it if there is an SMTP server. */
export function createMailbox(show: (mail: DevMail) => void, next?: Mailer): Mailbox {
  const mails: DevMail[] = []
  return {
    mails,
    async send(message, id) {
      await next?.send(message, id)
      const { html, ...mail } = message
      if (mails.push(mail) > KEPT_MAILS) mails.shift()
      show(mail)
    },
    close: () => next?.close(),
  }
}
