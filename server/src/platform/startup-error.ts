/** Why Keyturn cannot start, or a command cannot run, in words that are complete without a stack. */
export class StartupError extends Error {
  override name = 'StartupError'
}
