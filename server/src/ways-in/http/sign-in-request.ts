import type { SignIn } from '#openapi/generated/schemas.ts'
import type { Grant } from '../../features/sign-in/grant.ts'
import { policyOf, type SignInPolicy } from '../../features/sign-in/policy.ts'
import type { Services } from '../../platform/services.ts'
import type { Client } from '../../records/caller.ts'
import { toUser } from '../../records/user-view.ts'
import type { Exchange } from './exchange.ts'
import { openTransport, type TransportInput } from './transport.ts'

type SignInMethod<Input> = (
  services: Services,
  client: Client,
  input: Input,
  policy: SignInPolicy,
) => Promise<Grant>

/** The main API's handler for a way to sign in. */
export const signInBy =
  <Input>(method: SignInMethod<Input>) =>
  async (input: Input & TransportInput, exchange: Exchange): Promise<SignIn> => {
    const { services, client } = exchange
    const transport = openTransport(exchange, input)
    const grant = await method(services, client, input, policyOf(services.config, 'main'))
    return { user: toUser(grant), tokens: transport.deliver(grant.tokens) }
  }
