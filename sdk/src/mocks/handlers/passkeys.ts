import { amrOfPasskey } from '#openapi/runtime/amr.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { requireRoom } from '#openapi/runtime/caps.ts'
import { requireVerifiedToEnrol } from '#openapi/runtime/enrolment.ts'
import { cleanName, displayName } from '#openapi/runtime/input.ts'
import {
  creationOptions,
  DEFAULT_PASSKEY_NAME,
  requestOptions,
} from '#openapi/runtime/passkey-options.ts'
import type { MockHandlers } from '../context.ts'
import { passGate } from '../model/gate.ts'
import { refuseLastWayIn } from '../model/identities.ts'
import { sendNotice } from '../model/mail.ts'
import { toPage } from '../model/paging.ts'
import {
  createChallenge,
  findPasskey,
  passkeysOf,
  redeemAnswer,
  requireRpId,
  spendChallenge,
  toPasskey,
} from '../model/passkeys.ts'
import { removeWhere } from '../model/state.ts'
import { audit, findById, newId } from '../model/world.ts'
import { deliverTokens } from '../tokens.ts'

export const passkeyHandlers = {
  startPasskey(_, context) {
    const { user, session, settings } = context
    const rp = { id: requireRpId(context), name: settings.appName }
    requireVerifiedToEnrol(user)
    const existingIds = passkeysOf(context, user).map(({ credentialId }) => credentialId)
    requireRoom('passkeysPerUser', existingIds.length)

    const name = user.email.address
    const owner = { id: user.passkeyHandle, name, displayName: displayName(user) ?? name }
    const challenge = createChallenge(context, session.id)
    return creationOptions({ challenge, rp, user: owner }, existingIds)
  },

  createPasskey({ name }, context) {
    const { user, session, passkeyAnswer } = context
    requireRpId(context)
    if (!passkeyAnswer) throw new ApiError('PASSKEY_INVALID')
    const { challenge, ...key } = passkeyAnswer
    requireRoom('passkeysPerUser', passkeysOf(context, user).length)
    if (findPasskey(context, key.credentialId)) throw new ApiError('PASSKEY_INVALID')
    spendChallenge(context, challenge, session.id)

    const passkey = {
      ...key,
      id: newId(context),
      userId: user.id,
      name: cleanName(name) ?? DEFAULT_PASSKEY_NAME,
      createdAt: context.now,
      lastUsedAt: null,
    }
    context.state.passkeys.push(passkey)
    sendNotice(context, 'passkeyAdded', user.email)
    audit(context, 'passkey.added', { userId: user.id, detail: { passkey_id: passkey.id } })
    return toPasskey(passkey)
  },

  listPasskeys: (page, context) => toPage(passkeysOf(context, context.user), page, toPasskey),

  updatePasskey({ passkey_id, name }, context) {
    const passkey = findById(passkeysOf(context, context.user), passkey_id)
    passkey.name = cleanName(name) ?? DEFAULT_PASSKEY_NAME
    return toPasskey(passkey)
  },

  deletePasskey({ passkey_id }, context) {
    const { user } = context
    const passkey = findById(passkeysOf(context, user), passkey_id)
    refuseLastWayIn(context, user, passkey)
    removeWhere(context.state.passkeys, (row) => row === passkey)
    sendNotice(context, 'passkeyRemoved', user.email)
    audit(context, 'passkey.removed', { userId: user.id, detail: { passkey_id } })
  },

  startPasskeyLogin(_, context) {
    const rpId = requireRpId(context)
    return requestOptions(createChallenge(context, null), rpId)
  },

  loginWithPasskey(input, context) {
    const { userId, synced } = redeemAnswer(context, context.passkeyAnswer)
    const user = findById(context.state.users, userId)
    return deliverTokens(context, input, passGate(context, user, 'passkey', amrOfPasskey(synced)))
  },
} satisfies Partial<MockHandlers>
