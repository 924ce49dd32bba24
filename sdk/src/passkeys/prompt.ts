import {
  browserSupportsWebAuthn,
  browserSupportsWebAuthnAutofill,
  WebAuthnAbortService,
} from '@simplewebauthn/browser'
import type { Either, ErrorWithCode } from '../types.ts'

const DETAILS = {
  ABORTED: 'The request was cancelled.',
  TIMEOUT: 'No passkey was chosen in time.',
  PASSKEY_UNSUPPORTED: 'This browser cannot use passkeys here.',
  PASSKEY_CANCELLED: 'No passkey was chosen.',
  PASSKEY_EXISTS: 'This device has a passkey for your account already.',
  PASSKEY_FAILED: 'The browser could not use a passkey.',
}

type Code = keyof typeof DETAILS

/** Why the browser gave no passkey. What it threw is the `cause`. */
export type PromptError = ErrorWithCode<Code>

/** By the name of the exception. Browsers do not tell a refusal from having no passkey. */
const CODES: Record<string, Code> = {
  AbortError: 'ABORTED',
  NotAllowedError: 'PASSKEY_CANCELLED',
  InvalidStateError: 'PASSKEY_EXISTS',
}

const refusal = (code: Code, cause?: unknown) => ({
  error: { code, detail: DETAILS[code], status: 0, cause } as PromptError,
})

interface Limits {
  signal: AbortSignal | undefined
  autofill?: boolean
  /** 0 leaves the limit to the browser. */
  timeoutMs?: number
}

/** Runs one WebAuthn ceremony. Every failure becomes a value. */
export async function prompt<Answer>(
  ceremony: () => Promise<Answer>,
  { signal, autofill, timeoutMs = 0 }: Limits,
): Promise<Either<Answer, PromptError>> {
  const isSupported = autofill ? await browserSupportsWebAuthnAutofill() : browserSupportsWebAuthn()
  if (!isSupported) return refusal('PASSKEY_UNSUPPORTED')
  if (signal?.aborted) return refusal('ABORTED')

  let isLate = false
  const cancel = () => WebAuthnAbortService.cancelCeremony()
  function expire() {
    isLate = true
    cancel()
  }
  const timer = timeoutMs > 0 ? setTimeout(expire, timeoutMs) : undefined
  signal?.addEventListener('abort', cancel)
  try {
    return { data: await ceremony() }
  } catch (cause) {
    return refusal(isLate ? 'TIMEOUT' : (CODES[(cause as Error).name] ?? 'PASSKEY_FAILED'), cause)
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', cancel)
  }
}
