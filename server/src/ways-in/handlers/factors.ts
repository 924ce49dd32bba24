import { messages } from '#openapi/runtime/messages.ts'
import { loginWithEmailCode } from '../../features/sign-in/email-code/login.ts'
import { requestEmailCode } from '../../features/sign-in/email-code/request.ts'
import { createPasskey, startPasskey } from '../../features/sign-in/passkeys/enrolment.ts'
import { deletePasskey, listPasskeys, updatePasskey } from '../../features/sign-in/passkeys/list.ts'
import { loginWithPasskey, startPasskeyLogin } from '../../features/sign-in/passkeys/login.ts'
import {
  confirmTotp,
  removeTotp,
  renewRecoveryCodes,
  startTotp,
} from '../../features/sign-in/totp/enrolment.ts'
import { verifySecondFactor } from '../../features/sign-in/totp/verify.ts'
import type { ApiHandlers } from '../http/api.ts'
import { signInBy } from '../http/sign-in-request.ts'

export const factorHandlers = {
  startTotp: (_, { services, caller }) => startTotp(services, caller),

  confirmTotp: ({ code }, { services, caller }) => confirmTotp(services, caller, code),

  removeTotp: (_, { services, caller }) => removeTotp(services, caller),

  renewRecoveryCodes: (_, { services, caller }) => renewRecoveryCodes(services, caller),

  verifySecondFactor: signInBy(verifySecondFactor),

  startPasskey: (_, { services, caller }) => startPasskey(services, caller),

  createPasskey: (input, { services, caller }) => createPasskey(services, caller, input),

  listPasskeys: (page, { services, caller }) => listPasskeys(services, caller.user.id, page),

  updatePasskey: ({ passkey_id, name }, { services, caller }) =>
    updatePasskey(services, caller, passkey_id, name),

  deletePasskey: ({ passkey_id }, { services, caller }) =>
    deletePasskey(services, caller, passkey_id),

  startPasskeyLogin: (_, { services }) => startPasskeyLogin(services),

  loginWithPasskey: signInBy(loginWithPasskey),

  async requestEmailCode({ email }, { services }) {
    await requestEmailCode(services, email)
    return { message: messages.requestEmailCode }
  },

  loginWithEmailCode: signInBy(loginWithEmailCode),
} satisfies Partial<ApiHandlers>
