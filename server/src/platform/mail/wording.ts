import { type MailDefinition, paragraphs } from './definition.ts'
import { FACTOR_MAILS } from './factor-wording.ts'

export const MAILS = {
  ...FACTOR_MAILS,
  verifyEmail: {
    page: 'verify-email',
    placeholders: [],
    subject: 'Verify your email address',
    text: paragraphs(
      'Open this link within 24 hours to verify {{email}}:',
      '{{link}}',
      'If you did not create an account, do not open it.',
    ),
  },
  resetPassword: {
    page: 'reset-password',
    placeholders: [],
    subject: 'Reset your password',
    text: paragraphs(
      'Open this link within an hour to choose a new password for {{email}}:',
      '{{link}}',
      'If you did not ask for this, ignore this message. Your password stays as it is.',
    ),
  },
  choosePassword: {
    page: 'reset-password',
    placeholders: [],
    subject: 'An account was made for you',
    text: paragraphs(
      '{{app}} has made an account for {{email}}. Open this link within seven days to choose its password:',
      '{{link}}',
    ),
  },
  emailReassigned: {
    page: null,
    placeholders: ['new_email'],
    subject: 'Your email address was changed',
    text: paragraphs(
      '{{app}} has moved your account from {{email}} to {{new_email}}.',
      'If you did not expect this, ask our support.',
    ),
  },
  changeEmail: {
    page: 'verify-email',
    placeholders: [],
    subject: 'Confirm your new email address',
    text: paragraphs(
      'Open this link within 24 hours to move your account to {{email}}:',
      '{{link}}',
      'If you did not ask for this, do not open it.',
    ),
  },
  emailChangeRequested: {
    page: null,
    placeholders: ['new_email'],
    subject: 'Your email address is being changed',
    text: paragraphs(
      'Someone asked to move your account from {{email}} to {{new_email}}.',
      'If it was not you, reset your password now. That cancels the change.',
    ),
  },
  emailChanged: {
    page: null,
    placeholders: ['new_email'],
    subject: 'Your email address was changed',
    text: paragraphs(
      'Your account has moved from {{email}} to {{new_email}}.',
      'If you did not do this, undo it with the link that comes in a separate message.',
    ),
  },
  undoEmailChange: {
    page: 'secure-account',
    placeholders: ['new_email'],
    subject: 'Undo the change of your email address',
    text: paragraphs(
      'If you did not move your account to {{new_email}}, open this link within seven days:',
      '{{link}}',
      'It moves the account back to {{email}}, signs everyone out and has you choose a new password.',
    ),
  },
  emailChangeUndone: {
    page: null,
    placeholders: [],
    subject: 'An account has moved away from your address',
    text: paragraphs(
      'The account that had lately moved to {{email}} was taken back by the owner of its earlier address.',
      'If you had begun to use it, they can now see what you put there. You can register a new one.',
    ),
  },
  emailVerified: {
    page: 'secure-account',
    placeholders: [],
    subject: 'Your email address is verified',
    text: paragraphs(
      'If the account for {{email}} is one that you made yourself, there is nothing more to do.',
      'If not, whoever made it can still sign in, by a password or a linked account, and may be signed in now. Open this link within seven days to remove those and end every session:',
      '{{link}}',
    ),
  },
  identityLinked: {
    page: 'secure-account',
    placeholders: ['provider'],
    subject: '{{provider}} sign-in was added to your account',
    text: paragraphs(
      'An account at {{provider}} can now sign in as {{email}}. Any earlier password, linked accounts and sessions still work.',
      'If any of these is not yours, open this link within seven days to end them all:',
      '{{link}}',
    ),
  },
  identityUnlinked: {
    page: null,
    placeholders: ['provider'],
    subject: '{{provider}} sign-in was removed from your account',
    text: paragraphs(
      'An account at {{provider}} is no longer linked to {{email}}.',
      'If it was not you, reset your password now.',
    ),
  },
  passwordChanged: {
    page: null,
    placeholders: [],
    subject: 'Your password was changed',
    text: paragraphs(
      'The password for {{email}} was changed, and other devices were signed out.',
      'If it was not you, reset your password now.',
    ),
  },
  passwordWasReset: {
    page: null,
    placeholders: [],
    subject: 'Your password was changed',
    text: paragraphs(
      'The password for {{email}} was reset, and every device was signed out.',
      'Any passkeys and linked accounts were removed. If the account has an authenticator app, that is still asked for. Should it not be yours, ask our support to remove it.',
      'If it was not you, someone can read this mailbox. Secure it, then reset your password.',
    ),
  },
  passwordRemoved: {
    page: null,
    placeholders: [],
    subject: 'Google sign-in has replaced your password',
    text: paragraphs(
      'You signed in with Google as {{email}}. That address had not been verified, so its earlier password and sessions no longer work.',
      'To have a password again, reset it.',
    ),
  },
  accountLocked: {
    page: null,
    placeholders: [],
    subject: 'Your account is locked after too many wrong passwords',
    text: paragraphs(
      'Someone has tried 100 wrong passwords in a row for {{email}}. Your password now works only on networks that you have signed in from before.',
      'To lift the lock, sign in from one of those, or reset your password.',
    ),
  },
  invitation: {
    page: 'accept-invitation',
    placeholders: ['organization', 'role', 'inviter'],
    subject: 'You are invited to an organization',
    text: paragraphs(
      '{{inviter}} invites you to join "{{organization}}" as {{role}}.',
      'Open this link within seven days, and sign in as {{email}}:',
      '{{link}}',
    ),
  },
} satisfies Record<string, MailDefinition>

export type MailKind = keyof typeof MAILS
