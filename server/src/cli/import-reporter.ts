import type { Reporter } from '../features/transfer/import.ts'

const BAR_WIDTH = 30
const MAX_NOTICES = 100
const CLEAR_LINE = '\r\x1b[K'

/** Writes notices and refusals as they come and, on a terminal, a progress bar below them. */
export function createImportReporter(output: { isTTY?: boolean; write(text: string): unknown }) {
  const counts = { imported: 0, existing: 0, refused: 0, administrators: 0 }
  const noticed = new Set<string>()
  const clear = output.isTTY ? CLEAR_LINE : ''
  // A file's text must not reach the terminal as a control sequence.
  const print = (text: string) => output.write(`${clear}${text.replace(/\p{Cc}/gu, '\uFFFD')}\n`)

  const reporter: Reporter = {
    counts,
    refuse: (line, cause) => print(`Line ${line}: ${cause.replace(/\.?$/, '.')}`),
    notice(text) {
      if (noticed.has(text) || noticed.size === MAX_NOTICES) return
      noticed.add(text)
      print(`Note: ${text}`)
    },
    progress(pass, fraction) {
      if (!output.isTTY) return
      const bar = '#'.repeat(Math.min(fraction, 1) * BAR_WIDTH).padEnd(BAR_WIDTH, '-')
      const step = pass === 1 ? 'reading' : 'reading again, for users without an integer id'
      output.write(`${clear}[${bar}] ${Math.floor(fraction * 100)}% ${step}`)
    },
  }

  function finish(dryRun?: boolean): string {
    output.write(clear)
    const { imported, existing, refused, administrators } = counts
    const admins = administrators > 0 ? ` (${administrators} with the admin role)` : ''
    const done = dryRun ? 'Dry run. Would import' : 'Imported'
    return `${done}: ${imported}${admins}. Already there and left unchanged: ${existing}. Refused: ${refused}.`
  }

  return { ...reporter, finish }
}
