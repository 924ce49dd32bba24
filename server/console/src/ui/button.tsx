import type { ComponentProps } from 'react'

export type Tone = 'plain' | 'primary' | 'danger' | 'destructive' | 'quiet'

interface ButtonProps extends ComponentProps<'button'> {
  tone?: Tone
  isBusy?: boolean
  /** Unlike `disabled`, it lets the button keep the focus. */
  isOff?: boolean
}

export function Button({ tone = 'plain', isBusy, isOff, onClick, ...rest }: ButtonProps) {
  const isInert = isBusy || isOff
  return (
    <button
      type="button"
      className={`button ${tone}${isBusy ? ' busy' : ''}`}
      aria-disabled={isInert || undefined}
      onClick={isInert ? (event) => event.preventDefault() : onClick}
      {...rest}
    />
  )
}
