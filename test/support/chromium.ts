import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Playwright's launch options for the Chromium that is on PATH. */
export function chromiumOptions() {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find(existsSync)
  if (!executablePath) throw new Error('chromium was not found on PATH. Install it.')
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking']
  return { executablePath, args }
}
