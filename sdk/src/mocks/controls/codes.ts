import { parseEmail } from '#openapi/runtime/input.ts'
import { TOTP_STEP_MS, totpCodeAt } from '#openapi/runtime/totp.ts'
import type { AuthMock } from '../auth-mock.ts'
import type { World } from '../model/world.ts'
import type { Store } from '../store.ts'
import { userNamed } from './model.ts'

export function codeControls({ update }: Store) {
  return {
    totpCode: (email) =>
      update((world) => {
        const { secret, lastStep } = totpOf(world, email)
        const unspentFrom = (lastStep + 1) * TOTP_STEP_MS
        // The next step's code is accepted early. For a later one, a person would wait.
        world.state.clockOffsetMs += Math.max(0, unspentFrom - TOTP_STEP_MS - world.now)
        return totpCodeAt(secret, Math.max(world.now, unspentFrom))
      }),

    recoveryCodes: (email) => update((world) => [...totpOf(world, email).recoveryCodes]),

    emailCode: (email) =>
      update(({ state }) => {
        const { key } = parseEmail(email)
        const mails = state.mails.filter(({ to, code }) => code && parseEmail(to).key === key)
        const code = mails.at(-1)?.code
        if (!code) throw new TypeError(`The mock has mailed no code to ${email}.`)
        return code
      }),
  } satisfies Partial<AuthMock>
}

function totpOf(world: World, email: string) {
  const { totp } = userNamed(world, email)
  if (totp) return totp
  throw new TypeError(`${email} has no authenticator app. Seed the user with second_factor: true.`)
}
