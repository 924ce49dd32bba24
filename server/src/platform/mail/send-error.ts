import { redact } from '../log.ts'

/** Why a job was not carried out, in terms that are safe to log. */
export class SendError extends Error {
  override name = 'SendError'
  /** The SMTP command that failed, and the code of the server's reply. */
  command?: string
  replyCode?: number
  /** The address cannot be reached, so no later attempt can succeed. */
  isFinal = false
}

/** What nodemailer adds to its errors. */
interface SmtpError extends Error {
  command?: string
  response?: string
  responseCode?: number
}

/** `secrets` are what the server was told and might repeat. */
export function fromSmtpError(thrown: unknown, secrets: string[]): SendError {
  const { message, command, response = '', responseCode } = thrown as SmtpError
  return Object.assign(new SendError(redact(message, secrets), { cause: thrown }), {
    command,
    replyCode: responseCode,
    isFinal: command === 'RCPT TO' && refusesRecipient(response),
  })
}

/** RFC 3463: a bad mailbox, domain or syntax; moved; a null MX; a disabled or full mailbox. */
const RECIPIENT_STATUS = /^5\.(1\.(1|2|3|6|10)|2\.[12])$/
/** Exim and qmail send no enhanced status, and some others one that says nothing. */
const VAGUE_STATUS = /^(5\.[015]\.0)?$/
const RECIPIENT_WORDS =
  /no (such|mail)|unrouteable address|(unknown|invalid) (user|recipient|mailbox)|(user|recipient|mailbox) (is )?(unknown|unavailable|disabled|not found|does not exist)/i

/**
 * Servers put off all their checks until RCPT, so a 550 there may as well be about the sender, the
 * login or relaying. An operator can mend those, and a wrong guess here would lose every mail.
 */
function refusesRecipient(response: string): boolean {
  const [, status = '', text] = /^5\d\d[ -](?:(5\.\d+\.\d+)\b)?(.*)$/s.exec(response) ?? []
  const words = text?.replace(/\S*@\S*/g, '')
  if (words === undefined || /sender/i.test(words)) return false
  if (RECIPIENT_STATUS.test(status)) return true
  return VAGUE_STATUS.test(status) && RECIPIENT_WORDS.test(words) && !/relay/i.test(words)
}
