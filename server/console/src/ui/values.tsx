import { Check, Copy } from 'lucide-react'
import { type ReactNode, useRef, useState } from 'react'

export type BadgeTone = 'neutral' | 'good' | 'warning' | 'bad' | 'accent'

export const Badge = (props: { tone?: BadgeTone; children: ReactNode }) => (
  <span className={`badge ${props.tone ?? 'neutral'}`}>{props.children}</span>
)

const DATE = new Intl.DateTimeFormat('en', { dateStyle: 'medium' })
const EXACT = new Intl.DateTimeFormat('en', {
  dateStyle: 'medium',
  timeStyle: 'medium',
  hourCycle: 'h23',
})
const RELATIVE = new Intl.RelativeTimeFormat('en')

function inWords(date: Date): string {
  const minutes = Math.floor((Date.now() - date.getTime()) / 60_000)
  const hours = Math.floor(minutes / 60)
  const days = Math.floor(hours / 24)
  if (days >= 7) return DATE.format(date)
  if (days >= 1) return RELATIVE.format(-days, 'day')
  if (hours >= 1) return RELATIVE.format(-hours, 'hour')
  return minutes >= 1 ? RELATIVE.format(-minutes, 'minute') : 'Just now'
}

export function Time({ at, isExact }: { at: string | null; isExact?: boolean }) {
  if (!at) return <span className="muted">Never</span>
  const date = new Date(at)
  return (
    <time dateTime={at} title={date.toString()}>
      {isExact ? EXACT.format(date) : inWords(date)}
    </time>
  )
}

export function Copyable({ text, what }: { text: string; what: string }) {
  const code = useRef<HTMLElement>(null)
  const [isCopied, setCopied] = useState(false)

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text)
      setCopied(true)
    } catch {
      // There is no clipboard without HTTPS, so the text is made ready to copy by hand.
      if (code.current) getSelection()?.selectAllChildren(code.current)
    }
  }

  return (
    <span className="copyable">
      <code ref={code}>{text}</code>
      <button
        type="button"
        aria-label={isCopied ? `Copied ${what}` : `Copy ${what}`}
        onClick={copy}
        onBlur={() => setCopied(false)}
      >
        {isCopied ? <Check /> : <Copy />}
      </button>
    </span>
  )
}

export const formatJson = (value: unknown) => JSON.stringify(value, null, 2)
