/** The `message` of each operation that answers with one. */
export const messages = {
  changeEmail: 'Open the link that was sent to the new address to finish the change.',
  verifyEmail: 'The email address is verified.',
  resendVerification: 'If this address is waiting for verification, a link is on its way.',
  requestPasswordReset: 'If this address has an account, a reset link is on its way.',
  requestEmailCode: 'If this address can use a code, one is on its way.',
  confirmPasswordReset: 'The password has been changed. Sign in with the new one.',
  secureAccount:
    'Everyone is signed out, and the old password is gone. A link to choose a new one is on its way.',
}

/** The `detail` of a refusal where its code's own wording would mislead. */
export const details = {
  deactivateSelf: 'Administrators cannot deactivate themselves.',
  demoteSelf: 'Administrators cannot take the admin role from themselves.',
  deleteSelf: 'Administrators cannot delete themselves here. deleteMe asks for their password.',
  changeOwnWayIn:
    'Administrators cannot set their own address or password here. Use changeEmail or changePassword.',
  invitationNeeded: 'A new account needs an open invitation to its address.',
  foundingClosed: 'While registration is by invitation, only administration creates organizations.',
  keyUnknown: 'This server has no such service key.',
  keyRevoked: 'This service key has been revoked.',
  keyExpired: 'This service key has expired.',
  keyReadOnly: 'This service key can only read.',
  keyAndAdmin: 'A service key cannot grant the admin role, change it, or change an administrator.',
  verifyToInvite: 'Verify your email address before you invite anyone.',
  verifyToEnrol: 'Verify your email address before you add a way to sign in.',
  totpOff: 'Authenticator apps need KEYTURN_TOTP=true on the server.',
  passkeysOff: 'Passkeys need KEYTURN_PASSKEY_RP_ID on the server.',
  emailCodeOff: 'Sign-in by code needs KEYTURN_EMAIL_CODE=true on the server.',
  providerOff: 'The server has no provider of that name. getSignInMethods lists those that it has.',
  noSecondFactor: 'This account has no second factor.',
  codesLocked: 'There were too many wrong codes. Wait before you try again.',
  resetOwnFactor: 'Administrators cannot reset their own second factor.',
  adminSecondFactor: 'Administration needs a session that used a second factor or a passkey.',
  addressTakenSince:
    'You have verified this address for another account since. Move or delete that one, then open this link again.',
}
