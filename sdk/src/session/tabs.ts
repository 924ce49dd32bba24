import { inBrowser } from '../runtime.ts'

/**
 * Calls `onChange` when another tab or a worker may have changed the session. Returns how to tell
 * them of a change.
 */
export function joinTabs<Message>(
  name: () => string,
  onChange: (message?: Message) => void,
): (message?: Message) => void {
  if (!inBrowser()) return () => {}
  let channel: (BroadcastChannel & { unref?(): void }) | undefined

  function listen(): void {
    if (!globalThis.BroadcastChannel) return
    channel = new BroadcastChannel(name())
    channel.addEventListener('message', ({ data }) => onChange(data))
    // Under jsdom this is Node's channel, which would keep the process alive.
    channel.unref?.()
  }

  listen()
  addEventListener('storage', () => onChange())

  // A message would evict a page that is kept for the Back button, so it catches up on its return.
  addEventListener('pagehide', () => {
    channel?.close()
    channel = undefined
  })
  addEventListener('pageshow', () => {
    if (!channel) listen()
    onChange()
  })

  return (message) => channel?.postMessage(message)
}
