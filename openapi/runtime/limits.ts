const MINUTE_MS = 60_000
const HOUR_MS = 60 * MINUTE_MS
const DAY_MS = 24 * HOUR_MS

/** The fixed rules of the API, which the server and the mocks both follow. */
export const limits = {
  verificationLinkMs: 24 * HOUR_MS,
  resetLinkMs: HOUR_MS,
  firstPasswordLinkMs: 7 * DAY_MS,
  invitationMs: 7 * DAY_MS,
  secureAccountLinkMs: 7 * DAY_MS,
  signInCodeMs: MINUTE_MS,
  providerFlowMs: 10 * MINUTE_MS,
  /** For each of the two handovers of a link: to the browser, and back to the app. */
  linkStepMs: MINUTE_MS,
  emailCodeMs: 10 * MINUTE_MS,
  /** Wrong mailed codes are counted for an address until this long after the last. */
  wrongEmailCodesKeptMs: 7 * DAY_MS,
  challengeMs: 5 * MINUTE_MS,
  proofMs: 5 * MINUTE_MS,
  totpEnrolmentMs: 15 * MINUTE_MS,
  passkeyChallengeMs: 10 * MINUTE_MS,
  firstCodeLockMs: 15 * MINUTE_MS,
  secondFactorLock: { every: 10, longestMs: 7 * DAY_MS },
  emailCodeLock: { every: 5, longestMs: DAY_MS },
  /** How long a sign-in stands in for the password of an account that has none. */
  recentSignInMs: 5 * MINUTE_MS,
  /** How long after its last use a refresh may arrive again, overtaken, and end nothing. */
  lateDuplicateMs: MINUTE_MS,
  /** How many rotations a session remembers for that purpose. */
  rememberedRotations: 16,
  /** For this long, a late refresh is told that its session expired. Then the session is forgotten. */
  expiredSessionKeptMs: DAY_MS,
  /** Wrong passwords are forgotten, and a lock ends, this long after the last one counted. */
  lockoutMs: 15 * MINUTE_MS,
  failuresPerAddress: 5,
  failuresPerAccount: 25,
  /** Wrong passwords with no right one between them. NIST SP 800-63B allows no more. */
  failuresInARow: 100,
  /** Each of those is kept for this long, so that a stray one soon goes and a full count lasts a year. */
  keptPerFailureMs: (365 * DAY_MS) / 100,
  /** How long after a sign-in its network is spared by a lock on the whole account. */
  knownNetworkMs: 90 * DAY_MS,
  /** Refusals at the admin API that are audited for one user in a minute. */
  auditedRefusals: 30,
  webhookTriedMs: 3 * DAY_MS,
  webhookDeliveryKeptMs: 30 * DAY_MS,
  earlierWebhookSecretMs: DAY_MS,
  userAgentLength: 255,
} as const

export const ADMIN_ROLE = {
  id: '00000000-0000-7000-8000-000000000001',
  name: 'admin',
  description: 'Administers users, roles and organizations',
} as const

export const ORGANIZATION_RANK = { member: 1, admin: 2, owner: 3 } as const
