/** The `message` of each operation that answers with one. */
export const messages = {
  changeEmail: 'Open the link that was sent to the new address to finish the change.',
  verifyEmail: 'The email address is verified.',
  resendVerification: 'If this address is waiting for verification, a link is on its way.',
  requestPasswordReset: 'If this address has an account, a reset link is on its way.',
  confirmPasswordReset: 'The password has been changed. Sign in with the new one.',
  secureAccount:
    'Everyone is signed out, and the old password is gone. A link to choose a new one is on its way.',
}

/** The `detail` of a refusal where its code's own wording would mislead. */
export const details = {
  deactivateSelf: 'Administrators cannot deactivate themselves.',
  demoteSelf: 'Administrators cannot take the admin role from themselves.',
  verifyToInvite: 'Verify your email address before you invite anyone.',
  addressTakenSince:
    'You have verified this address for another account since. Move or delete that one, then open this link again.',
}
