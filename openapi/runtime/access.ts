/** What takes access to an account away. To reclaim is to prove the address without a reset link. */
export type Cause =
  'reset' | 'reclaim' | 'deactivation' | 'deletion' | 'passwordChange' | 'emailChange'

const ENDS = true
const STAYS = false

/**
 * Everything that grants access to an account or in its name, and what each cause does to it. A
 * new row or cause does not compile until it is answered in full, here, in the server and in the mocks.
 */
// biome-ignore format: a table
const ACCESS = {
  password:      { reset: ENDS,  reclaim: ENDS,  deactivation: STAYS, deletion: ENDS, passwordChange: ENDS,  emailChange: STAYS },
  sessions:      { reset: ENDS,  reclaim: ENDS,  deactivation: ENDS,  deletion: ENDS, passwordChange: ENDS,  emailChange: STAYS },
  identities:    { reset: ENDS,  reclaim: ENDS,  deactivation: STAYS, deletion: ENDS, passwordChange: STAYS, emailChange: STAYS },
  knownNetworks: { reset: ENDS,  reclaim: ENDS,  deactivation: STAYS, deletion: ENDS, passwordChange: STAYS, emailChange: STAYS },
  invitations:   { reset: ENDS,  reclaim: ENDS,  deactivation: ENDS,  deletion: ENDS, passwordChange: STAYS, emailChange: STAYS },
  roles:         { reset: STAYS, reclaim: STAYS, deactivation: STAYS, deletion: ENDS, passwordChange: STAYS, emailChange: STAYS },
  memberships:   { reset: STAYS, reclaim: STAYS, deactivation: STAYS, deletion: ENDS, passwordChange: STAYS, emailChange: STAYS },

  // Links, by purpose.
  verifyEmail:   { reset: ENDS,  reclaim: ENDS,  deactivation: ENDS,  deletion: ENDS, passwordChange: STAYS, emailChange: ENDS },
  changeEmail:   { reset: ENDS,  reclaim: ENDS,  deactivation: ENDS,  deletion: ENDS, passwordChange: ENDS,  emailChange: ENDS },
  resetPassword: { reset: ENDS,  reclaim: ENDS,  deactivation: ENDS,  deletion: ENDS, passwordChange: ENDS,  emailChange: ENDS },
  // It lasts a minute, and the gate tells its holder that the account is deactivated.
  signIn:        { reset: ENDS,  reclaim: ENDS,  deactivation: STAYS, deletion: ENDS, passwordChange: ENDS,  emailChange: ENDS },
  // The owner's way back in, which must outlast whatever a thief can do with the account.
  secureAccount: { reset: STAYS, reclaim: STAYS, deactivation: STAYS, deletion: ENDS, passwordChange: STAYS, emailChange: STAYS },
} satisfies Record<string, Record<Cause, boolean>>

export type Access = keyof typeof ACCESS

export const endedBy = (cause: Cause): Access[] =>
  (Object.keys(ACCESS) as Access[]).filter((access) => ACCESS[access][cause] === ENDS)
