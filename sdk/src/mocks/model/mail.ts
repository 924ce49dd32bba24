import type { EmailAddress } from '#openapi/runtime/input.ts'
import { countUse } from './counters.ts'
import type { World } from './world.ts'

const MAILS = {
  verifyEmail: { subject: 'Verify your email address', page: 'verify-email' },
  emailVerified: { subject: 'Your email address is verified', page: 'secure-account' },
  changeEmail: { subject: 'Confirm your new email address', page: 'verify-email' },
  emailChangeRequested: { subject: 'Your email address is being changed', page: null },
  emailChanged: { subject: 'Your email address was changed', page: null },
  undoEmailChange: { subject: 'Undo the change of your email address', page: 'secure-account' },
  emailChangeUndone: { subject: 'An account has moved away from your address', page: null },
  resetPassword: { subject: 'Reset your password', page: 'reset-password' },
  choosePassword: { subject: 'An account was made for you', page: 'reset-password' },
  emailReassigned: { subject: 'Your email address was changed', page: null },
  passwordChanged: { subject: 'Your password was changed', page: null },
  passwordWasReset: { subject: 'Your password was changed', page: null },
  accountReclaimed: {
    subject: 'Earlier ways to sign in were removed from your account',
    page: null,
  },
  passwordRemoved: { subject: 'Google sign-in has replaced your password', page: null },
  identityLinked: {
    subject: '{{provider}} sign-in was added to your account',
    page: 'secure-account',
  },
  identityUnlinked: { subject: '{{provider}} sign-in was removed from your account', page: null },
  accountLocked: { subject: 'Your account is locked after too many wrong passwords', page: null },
  invitation: { subject: 'You are invited to an organization', page: 'accept-invitation' },
  secondFactorAdded: { subject: 'A second factor was added to your account', page: null },
  secondFactorRemoved: { subject: 'Your second factor was removed', page: null },
  secondFactorReset: { subject: 'Your second factor and passkeys were removed', page: null },
  secondFactorLocked: {
    subject: 'Your second factor is locked after too many wrong codes',
    page: null,
  },
  recoveryCodesRenewed: { subject: 'Your recovery codes were replaced', page: null },
  recoveryCodeUsed: { subject: 'A recovery code was used', page: null },
  passkeyAdded: { subject: 'A passkey was added to your account', page: null },
  passkeyRemoved: { subject: 'A passkey was removed from your account', page: null },
}

type MailKind = keyof typeof MAILS

interface Content {
  token?: string
  /** Its name, in the mails about an identity. */
  provider?: string | undefined
}

export function sendMail(
  world: World,
  kind: MailKind,
  to: EmailAddress,
  { token, provider = '' }: Content = {},
): void {
  const { page } = MAILS[kind]
  const subject = MAILS[kind].subject.replace('{{provider}}', () => provider)
  const site = page === 'secure-account' ? world.settings.baseUrl : world.settings.appUrl
  const link = page && `${site}/auth/${page}?token=${token}`
  const text = link ? `${subject}: ${link}` : `${subject}.`
  world.state.mails.push({ to: to.address, subject, text, link, token: token ?? null })
}

export function sendCode({ state, settings }: World, to: EmailAddress, code: string): void {
  const subject = `Your code for ${settings.appName}`
  const text = `${subject}: ${code}`
  state.mails.push({ to: to.address, subject, text, link: null, token: null, code })
}

/** Counts a mail to an address, and returns whether that may still get one of this kind. */
export const mayMail = (world: World, kind: MailKind | 'emailCode', to: EmailAddress) =>
  countUse(world, 'mails', kind, to.key)

export function sendNotice(
  world: World,
  kind: MailKind,
  to: EmailAddress,
  content?: Content,
): void {
  if (mayMail(world, kind, to)) sendMail(world, kind, to, content)
}
