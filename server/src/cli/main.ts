import { endOnSignals } from './signals.ts'

// Before the rest is loaded, which takes long enough for a signal to arrive.
endOnSignals()
await import('./program.ts')
