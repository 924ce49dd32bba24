/** What takes access to an account away, in the order of the table's columns. */
const CAUSES = [
  'reset',
  // The owner proves an address that was never verified, by a provider or a mailed code.
  'reclaim',
  // The owner opens the link of a security notice.
  'securing',
  'deactivation',
  'deletion',
  'passwordChange',
  'emailChange',
  // An administrator helps with a lost phone.
  'factorReset',
  // Administration sets the address, perhaps because the old mailbox is in the wrong hands.
  'reassignment',
] as const

export type Cause = (typeof CAUSES)[number]

type OneForEach<List> = { [Index in keyof List]: boolean }

const ENDS = true
const STAYS = false

/**
 * Everything that grants access to an account or in its name, and what each cause does to it. A
 * new row or cause does not compile until it is answered in full, here, in the server and in the mocks.
 */
// biome-ignore format: a table
const ACCESS = {
  //              reset  reclaim securing deactiv. deletion password email  factor reassign.
  password:      [ENDS,  ENDS,   ENDS,    STAYS,   ENDS,    ENDS,    STAYS, STAYS, STAYS],
  sessions:      [ENDS,  ENDS,   ENDS,    ENDS,    ENDS,    ENDS,    STAYS, ENDS,  STAYS],
  identities:    [ENDS,  ENDS,   ENDS,    STAYS,   ENDS,    STAYS,   STAYS, STAYS, STAYS],
  passkeys:      [ENDS,  ENDS,   ENDS,    STAYS,   ENDS,    STAYS,   STAYS, ENDS,  STAYS],
  // The mailbox alone must not get past it.
  secondFactor:  [STAYS, ENDS,   STAYS,   STAYS,   ENDS,    STAYS,   STAYS, ENDS,  STAYS],
  emailCode:     [ENDS,  ENDS,   ENDS,    ENDS,    ENDS,    ENDS,    ENDS,  STAYS, ENDS],
  knownNetworks: [ENDS,  ENDS,   ENDS,    STAYS,   ENDS,    STAYS,   STAYS, STAYS, STAYS],
  invitations:   [ENDS,  ENDS,   ENDS,    ENDS,    ENDS,    STAYS,   STAYS, STAYS, STAYS],
  roles:         [STAYS, STAYS,  STAYS,   STAYS,   ENDS,    STAYS,   STAYS, STAYS, STAYS],
  memberships:   [STAYS, STAYS,  STAYS,   STAYS,   ENDS,    STAYS,   STAYS, STAYS, STAYS],

  // Single-use tokens, by purpose.
  verifyEmail:   [ENDS,  ENDS,   ENDS,    ENDS,    ENDS,    STAYS,   ENDS,  STAYS, ENDS],
  changeEmail:   [ENDS,  ENDS,   ENDS,    ENDS,    ENDS,    ENDS,    ENDS,  ENDS,  ENDS],
  resetPassword: [ENDS,  ENDS,   ENDS,    ENDS,    ENDS,    ENDS,    ENDS,  STAYS, ENDS],
  challenge:     [ENDS,  ENDS,   ENDS,    ENDS,    ENDS,    ENDS,    ENDS,  ENDS,  ENDS],
  // It lasts a minute, and the gate tells its holder that the account is deactivated.
  signIn:        [ENDS,  ENDS,   ENDS,    STAYS,   ENDS,    ENDS,    ENDS,  ENDS,  ENDS],
  // The owner's way back in, which must outlast whatever a thief can do with the account.
  secureAccount: [STAYS, STAYS,  STAYS,   STAYS,   ENDS,    STAYS,   STAYS, STAYS, ENDS],
} satisfies Record<string, OneForEach<typeof CAUSES>>

export type Access = keyof typeof ACCESS

export const endedBy = (cause: Cause): Access[] =>
  (Object.keys(ACCESS) as Access[]).filter(
    (access) => ACCESS[access][CAUSES.indexOf(cause)] === ENDS,
  )
