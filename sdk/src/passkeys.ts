import { startAuthentication, startRegistration } from '@simplewebauthn/browser'
import type { AuthClient } from './client.ts'
import { type PromptError, prompt } from './passkeys/prompt.ts'
import type { Either, OperationError, Schemas } from './types.ts'

export type { PromptError }

interface Cancellable {
  /** Closes the browser's prompt, and ends the call with ABORTED. */
  signal?: AbortSignal | undefined
}

interface SignInOptions extends Cancellable {
  /**
   * Opens no prompt, and offers the passkeys in a field with `autocomplete="username webauthn"`.
   * The call then waits until one is chosen, or another prompt opens.
   */
  autofill?: boolean | undefined
}

type AssertionError = OperationError<'startPasskeyLogin'> | PromptError

/** Leaves time for a choice at the last moment to reach Keyturn. */
const RENEWAL_MARGIN_MS = 60_000

/** Has the browser make a passkey for the signed-in user. It needs a recent `reauthenticate`. */
export async function addPasskey(
  auth: Pick<AuthClient, 'startPasskey' | 'createPasskey'>,
  { name, signal }: Cancellable & { name?: string | undefined } = {},
): Promise<
  Either<Schemas['Passkey'], OperationError<'startPasskey' | 'createPasskey'> | PromptError>
> {
  const options = await auth.startPasskey(undefined, { signal })
  if (options.error) return options
  const made = await prompt(() => startRegistration({ optionsJSON: options.data }), { signal })
  if (made.error) return made
  return auth.createPasskey({ credential: made.data, name }, { signal })
}

/** Signs in with a passkey that the user chooses. No second factor is asked for after it. */
export async function signInWithPasskey(
  auth: Pick<AuthClient, 'startPasskeyLogin' | 'loginWithPasskey'>,
  options: SignInOptions = {},
): Promise<Either<Schemas['SignIn'], OperationError<'loginWithPasskey'> | AssertionError>> {
  const { data: credential, error } = await getAssertion(auth, options)
  return error ? { error } : auth.loginWithPasskey({ credential }, { signal: options.signal })
}

/** `auth.reauthenticate`, with a passkey that the user chooses. */
export async function reauthenticateWithPasskey(
  auth: Pick<AuthClient, 'startPasskeyLogin' | 'reauthenticate'>,
  { signal }: Cancellable = {},
): Promise<Either<Schemas['Proof'], OperationError<'reauthenticate'> | AssertionError>> {
  const { data: passkey, error } = await getAssertion(auth, { signal })
  return error ? { error } : auth.reauthenticate({ passkey }, { signal })
}

async function getAssertion(
  auth: Pick<AuthClient, 'startPasskeyLogin'>,
  { autofill = false, signal }: SignInOptions,
): Promise<Either<Schemas['PasskeyAssertion'], AssertionError>> {
  // Autofill can wait for longer than a challenge lasts, and then begins again with a new one.
  for (;;) {
    const { data: optionsJSON, error } = await auth.startPasskeyLogin(undefined, { signal })
    if (error) return { error }
    const answer = await prompt(
      () =>
        startAuthentication({
          optionsJSON,
          useBrowserAutofill: autofill,
          // The field may be drawn later, or be inside a shadow root.
          verifyBrowserAutofillInput: false,
        }),
      { signal, autofill, timeoutMs: autofill ? optionsJSON.timeout - RENEWAL_MARGIN_MS : 0 },
    )
    if (answer.error?.code !== 'TIMEOUT') return answer
  }
}
