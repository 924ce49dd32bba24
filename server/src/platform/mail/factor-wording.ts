import { type MailDefinition, paragraphs } from './definition.ts'

const notice = (subject: string, ...lines: string[]): MailDefinition => ({
  page: null,
  placeholders: [],
  subject,
  text: paragraphs(...lines),
})

const IF_NOT_YOU = 'If it was not you, reset your password now.'

/** The mails about codes, second factors and passkeys. */
export const FACTOR_MAILS = {
  emailCode: {
    page: null,
    placeholders: ['code'],
    subject: 'Your code for {{app}}',
    text: paragraphs(
      'Type this code within ten minutes:',
      '{{code}}',
      'Give it to nobody else. If you did not ask for it, ignore this message.',
    ),
  },
  accountReclaimed: notice(
    'Earlier ways to sign in were removed from your account',
    'You have just proved that {{email}} is yours. It had not been verified, so any earlier password, linked accounts and sessions no longer work.',
    'To have a password again, reset it. To use an account at another provider again, sign in and link it.',
  ),
  secondFactorAdded: notice(
    'A second factor was added to your account',
    'Signing in as {{email}} now needs the code of an authenticator app. Other devices were signed out.',
    'If it was not you, reset your password and ask our support to remove the second factor.',
  ),
  secondFactorRemoved: notice(
    'Your second factor was removed',
    'Signing in as {{email}} no longer needs the code of an authenticator app.',
    IF_NOT_YOU,
  ),
  secondFactorReset: notice(
    'Your second factor and passkeys were removed',
    'An administrator removed the authenticator app and the passkeys of {{email}}, and signed every device out.',
    'If you did not ask for this, reset your password and tell our support.',
  ),
  secondFactorLocked: notice(
    'Your second factor is locked after too many wrong codes',
    'Someone got past the first step of signing in as {{email}}, and then typed ten wrong codes.',
    IF_NOT_YOU,
  ),
  recoveryCodesRenewed: notice(
    'Your recovery codes were replaced',
    'The earlier recovery codes of {{email}} no longer work.',
    IF_NOT_YOU,
  ),
  recoveryCodeUsed: {
    ...notice(
      'A recovery code was used',
      'A recovery code was used for {{email}}. Codes left: {{left}}.',
      'If it was not you, reset your password now and replace the codes.',
    ),
    placeholders: ['left'],
  },
  passkeyAdded: notice(
    'A passkey was added to your account',
    'A new passkey can sign in as {{email}}.',
    `${IF_NOT_YOU} That removes all passkeys.`,
  ),
  passkeyRemoved: notice(
    'A passkey was removed from your account',
    'One of the passkeys of {{email}} no longer signs in.',
    IF_NOT_YOU,
  ),
} satisfies Record<string, MailDefinition>
