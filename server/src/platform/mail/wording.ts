interface MailDefinition {
  /** Where its link leads, under `/auth/`. */
  page: string | null
  /** What its templates may use besides `{{email}}` and, if it has a page, `{{link}}`. */
  placeholders: string[]
  subject: string
  text: string
}

const paragraphs = (...lines: string[]) => lines.join('\n\n')

export const MAILS = {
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
      'If you did not do this, contact support at once.',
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
