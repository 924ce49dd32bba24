import { keyturn } from '../../../lib/keyturn'

/** A change on a GET, which the proxy lets through from any origin. */
export async function GET() {
  await (await keyturn.getAuth()).logout()
  return new Response(null, { status: 204 })
}
