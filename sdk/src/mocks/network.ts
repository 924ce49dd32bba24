import { getResponse, type HttpHandler, HttpResponse } from 'msw'
import type { OperationId } from '#openapi/generated/operations.ts'
import { ApiError } from '#openapi/runtime/api-error.ts'
import { type Incoming, refusal } from './pipeline.ts'
import { readInput } from './read-input.ts'
import { routesAt } from './routes.ts'

/** A request that reached the mock. */
export interface MockCall<Id extends OperationId = OperationId> {
  operation: Id
  /** Its path parameters, query and body as they were sent, in one object. */
  input: Record<string, unknown>
  /** By lower-case name. */
  headers: Record<string, string>
  /** Null until it is answered, and for good if no answer reached the caller. */
  status: number | null
}

type Fault = { operation: OperationId; remaining: number } & (
  | { kind: 'drop' }
  | { kind: 'refuse' | 'redirect'; error: ApiError }
)

/** All that a test has set between the client and the model. `reset` replaces it as a whole. */
export function healthyNetwork() {
  return {
    offline: false,
    delaysMs: new Map<OperationId | undefined, number>(),
    faults: [] as Fault[],
    overrides: new Map<OperationId, HttpHandler>(),
    calls: [] as MockCall[],
  }
}

export type Receive = ReturnType<typeof createReceiver>
export type Network = ReturnType<typeof healthyNetwork>

/** Carries a request to `respond` and back, under the conditions of the current network. */
export function createReceiver(
  baseUrl: string,
  currentNetwork: () => Network,
  respond: (incoming: Incoming) => Promise<Response>,
) {
  return async (request: Request, cookies: Record<string, string> = {}): Promise<Response> => {
    const network = currentNetwork()
    const routes = routesAt(baseUrl, new URL(request.url))
    const route = routes.find(({ operation }) => operation.method === request.method.toLowerCase())
    if (!route) {
      const Allow = routes.map(({ operation }) => operation.method.toUpperCase()).join(', ')
      return refusal(new ApiError('METHOD_NOT_ALLOWED'), undefined, new Headers({ Allow }))
    }

    const { id } = route.operation
    const { headers } = request
    const override = network.overrides.get(id)
    const copy = override && request.clone()
    const input = await readInput(route, request)
    const call: MockCall = {
      operation: id,
      input: input.raw,
      headers: Object.fromEntries(headers),
      status: null,
    }
    network.calls.push(call)
    if (network.offline) return HttpResponse.error()

    const fault = takeFault(network, id)
    const delayMs = network.delaysMs.get(id) ?? network.delaysMs.get(undefined)
    if (delayMs) await wait(delayMs)
    // A request that was under way at a reset belongs to the test before, and must change nothing.
    if (network !== currentNetwork()) return HttpResponse.error()

    const redirectError = fault?.kind === 'redirect' ? fault.error : undefined
    const response =
      fault?.kind === 'refuse'
        ? refusal(fault.error, route.operation)
        : ((copy && (await getResponse([override], copy))) ??
          (await respond({ ...route, headers, cookies, input, redirectError })))
    if (fault?.kind === 'drop') return HttpResponse.error()
    call.status = response.status || null
    return response
  }
}

function takeFault({ faults }: Network, id: OperationId): Fault | undefined {
  const fault = faults.find(({ operation, remaining }) => operation === id && remaining > 0)
  if (fault) fault.remaining--
  return fault
}

/** An endless wait holds no timer, so it keeps no process alive. */
const wait = (ms: number) =>
  new Promise((resolve) => {
    if (Number.isFinite(ms)) setTimeout(resolve, ms)
  })
