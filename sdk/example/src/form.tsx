import type { Result } from '@keyturn/sdk'
import { type ComponentProps, type ReactNode, type SubmitEvent, useState } from 'react'

interface FormProps {
  button: string
  /** `field` reads an input by its name. */
  send(field: (name: string) => string): Promise<Result<unknown>>
  /** Shown after a success. */
  success?: ReactNode
  onSuccess?: (() => void) | undefined
  inline?: boolean
  /** For an action that is not the main one. */
  plain?: boolean
  children?: ReactNode
}

/** SDK calls resolve to `{ data, error }` and never throw, so one form serves them all. */
export function Form({ button, send, success, onSuccess, inline, plain, children }: FormProps) {
  const [state, setState] = useState<'idle' | 'busy' | Result<unknown>>('idle')
  const result = typeof state === 'object' ? state : undefined

  async function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = event.currentTarget
    const values = new FormData(form)
    setState('busy')
    const result = await send((name) => String(values.get(name) ?? ''))
    setState(result)
    if (result.error) return
    form.reset()
    onSuccess?.()
  }

  return (
    <form onSubmit={submit} className={inline ? 'inline' : undefined}>
      {children}
      <button type="submit" className={plain ? 'plain' : undefined} disabled={state === 'busy'}>
        {button}
      </button>
      {result?.error && <p role="alert">{result.error.detail}</p>}
      {result && !result.error && success && <p role="status">{success}</p>}
    </form>
  )
}

type FieldProps = { label: string } & ComponentProps<'input'>

export function Field({ label, ...input }: FieldProps) {
  return (
    <label>
      {label}
      <input required {...input} />
    </label>
  )
}

export const CodeField = (props: FieldProps) => (
  <Field autoComplete="one-time-code" autoCapitalize="none" spellCheck={false} {...props} />
)
