import addressparser from 'nodemailer/lib/addressparser'
import type { Environment } from './delivery.ts'
import { asMeant } from './spelling.ts'

export interface Sender {
  name: string
  address: string
}

/** The mail server and the sender. What is doubtful about them goes into `warnings`. */
export function readMailSettings(given: Environment, publicUrl: string) {
  const warnings: string[] = []

  const senders = given.KEYTURN_MAIL_FROM ? parseSenders(given.KEYTURN_MAIL_FROM) : []
  const [mailFrom = { name: '', address: `no-reply@${new URL(publicUrl).hostname}` }] = senders
  if (given.KEYTURN_MAIL_FROM && senders.length !== 1) {
    warnings.push(
      `KEYTURN_MAIL_FROM should be one address, like Acme <no-reply@example.com>. Mail is sent from ${mailFrom.address}.`,
    )
  }

  const url = given.SMTP_URL ? new URL(given.SMTP_URL) : undefined
  const isUsable = url && !isCutInPassword(url)
  if (url && !isUsable) {
    warnings.push(
      'SMTP_URL is not used, because part of its password would be taken for the host. Any # / ? in the password must be percent-encoded, as %23 %2F %3F.',
    )
  } else if (url && mayExposePassword(url)) {
    warnings.push(
      'SMTP_URL sends its password in the clear if the server offers no STARTTLS. Add ?requireTLS=true, or use smtps://.',
    )
  }

  return { mailFrom, smtpUrl: isUsable ? given.SMTP_URL : undefined, warnings }
}

function parseSenders(text: string): Sender[] {
  // People leave a name with a comma or a colon unquoted, which a header's parser would split.
  const [, name = '', address] = /^([^<>]*)<\s*([^<>\s]+@[^<>\s]+)\s*>$/.exec(text) ?? []
  if (address && !/@.*,/.test(name))
    return [{ name: asMeant(name.replaceAll('\\"', '"')), address }]
  return addressparser(text, { flatten: true }).filter(({ address }) => address.includes('@'))
}

/** The @ before the real host has ended up in the path, the fragment or the name of an option. */
function isCutInPassword({ pathname, search, hash }: URL): boolean {
  return `${pathname}${hash}`.includes('@') || /^[^=]*@/.test(search)
}

function mayExposePassword({ protocol, password, searchParams }: URL): boolean {
  const requiresTls = ['true', '1'].includes(searchParams.get('requireTLS') ?? '')
  return protocol === 'smtp:' && password !== '' && !requiresTls
}
