import { answerLinkRequest } from '../features/accounts/link-requests.ts'
import { answerCodeRequest } from '../features/sign-in/email-code/request.ts'
import { openFactors } from '../features/sign-in/totp/reseal.ts'
import { webhookCarrier } from '../features/webhooks/carrier.ts'
import { askNameServers } from '../features/webhooks/post.ts'
import { resealWebhooks } from '../features/webhooks/secrets.ts'
import type { Config } from '../platform/config/config.ts'
import { readSecret } from '../platform/config/secret.ts'
import { isLoopback } from '../platform/config/settings.ts'
import { explain } from '../platform/db/explain.ts'
import { createLogger, gatheringOutput } from '../platform/log.ts'
import { type MailMeans, mailCarrier } from '../platform/mail/attempt.ts'
import { createMailbox, type DevMail, smtpMailer } from '../platform/mail/mailers.ts'
import { loadTemplates } from '../platform/mail/templates.ts'
import { startCourier } from '../platform/outbox/courier.ts'
import { MAIL_LANE } from '../platform/outbox/job.ts'
import { toListener } from '../ways-in/http/listener.ts'
import { createApp } from './app.ts'
import { buildServices, type Foundations } from './build-services.ts'
import { openForServing } from './open-for-serving.ts'
import { startUpkeep } from './upkeep.ts'

/** Opens and migrates the database, and starts Keyturn on it. `signal` gives up the start. */
export async function openKeyturn(
  config: Config,
  { signal, ownsProcess }: { signal?: AbortSignal; ownsProcess?: boolean } = {},
) {
  // A host may freeze its process as soon as a response has left, so there a line cannot wait.
  const log = createLogger(config.logLevel, ownsProcess ? gatheringOutput() : undefined)
  const database = await openForServing(config, log, signal)
  try {
    const secret = await readSecret(config)
    const foundations = { config, secret, database, log, clock: Date.now }
    const { stop, ...running } = await assemble(
      foundations,
      config.development ? printMail : undefined,
    )
    return { ...running, close: () => stop().finally(database.driver.close) }
  } catch (error) {
    await database.driver.close()
    throw explain(error, config.database)
  }
}

/** With `showMail`, mail is kept for `/dev/mail`, which only development mode serves. */
export async function assemble(foundations: Foundations, showMail?: (mail: DevMail) => void) {
  const { config, log } = foundations
  for (const warning of config.warnings) log.warn(warning)
  const compose = await loadTemplates(config.mailTemplatesFile, config.appName)
  const services = await buildServices(foundations)
  await openFactors(services)
  await resealWebhooks(services)

  const smtp = config.smtpUrl ? smtpMailer(config.smtpUrl, config) : undefined
  const mailbox = showMail && createMailbox(showMail, smtp)
  const mailer = mailbox ?? smtp
  const courier = startCourier(services, {
    mail: mailer && mailCarrier(services, { mailer, compose, answerRequest }),
    webhook: webhookCarrier(services, foundations.resolve ?? askNameServers),
  })
  if (!mailer) {
    log.warn(
      'SMTP_URL is not set, so no mail is sent: email verification, password reset, email change, mailed codes and invitations will not work. Mail waits in the outbox until its link expires.',
    )
  }

  if (!config.development && isLoopback(new URL(config.publicUrl).hostname)) {
    log.warn(
      { url: config.publicUrl },
      'KEYTURN_PUBLIC_URL is on loopback, and tokens and links will name it.',
    )
  }

  async function readMail(): Promise<DevMail[]> {
    await courier.flush(MAIL_LANE)
    return mailbox?.mails ?? []
  }

  const app = createApp(services, config.development ? readMail : undefined)
  const listener = toListener(app, { ownsProcess: false })
  const stopUpkeep = startUpkeep(services)
  async function stop(): Promise<void> {
    await Promise.all([stopUpkeep(), courier.stop()])
    mailer?.close()
  }
  return { app, listener, services, readMail, flush: courier.flush, stop }
}

const answerRequest: MailMeans['answerRequest'] = (services, tx, request) =>
  request.purpose === 'emailCode'
    ? answerCodeRequest(services, tx, request)
    : answerLinkRequest(services, tx, request)

function printMail({ to, subject, text }: DevMail): void {
  console.log(`\nMail to ${to}: ${subject}\n${text.replace(/^(?=.)/gm, '  ')}`)
}
