import type { Result } from '@keyturn/sdk'
import { useMutation } from '@tanstack/react-query'
import { createContext, type ReactNode, useContext, useEffect, useRef } from 'react'
import { Refusal, unwrap } from '../api/refusal.ts'
import { Button, type Tone } from './button.tsx'
import { Notice } from './states.tsx'

export interface Fields {
  text(name: string): string
  all(name: string): string[]
  isChecked(name: string): boolean
}

export interface FormProps<Data> {
  submit: string
  tone?: Tone
  send(fields: Fields): Promise<Result<Data>>
  onDone?(data: Data): void
  /** Goes before the button that submits. */
  cancel?: ReactNode
  children?: ReactNode
}

const Faults = createContext<Refusal['fields']>([])

/** What the last refusal said of a field. */
export const useFault = (name: string) =>
  useContext(Faults).find(({ field }) => field === name)?.message

function fieldsOf(form: HTMLFormElement): Fields {
  const data = new FormData(form)
  return {
    text: (name) => String(data.get(name) ?? ''),
    all: (name) => data.getAll(name).map(String),
    isChecked: (name) => data.has(name),
  }
}

/** Sends its fields. A refusal is shown at the fields that it names, and the first gets the focus. */
export function Form<Data>(props: FormProps<Data>) {
  const { submit, tone = 'primary', send, onDone, cancel, children } = props
  const form = useRef<HTMLFormElement>(null)
  const { mutate, error, isPending } = useMutation({
    mutationFn: (fields: Fields) => unwrap(send(fields)),
    onSuccess: (data) => void onDone?.(data),
  })
  useEffect(() => {
    if (error) form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus()
  }, [error])

  const faults = error instanceof Refusal ? error.fields : []
  const unplaced = faults.filter(({ field }) => !form.current?.elements.namedItem(field))
  return (
    <form
      ref={form}
      onSubmit={(event) => {
        event.preventDefault()
        if (!isPending) mutate(fieldsOf(event.currentTarget))
      }}
    >
      <Faults value={faults}>{children}</Faults>
      {error && faults.length === 0 && <Notice>{error.message}</Notice>}
      {unplaced.length > 0 && (
        <Notice>{unplaced.map(({ field, message }) => `${field} ${message}.`).join(' ')}</Notice>
      )}
      <div className="form-actions">
        {cancel}
        <Button type="submit" tone={tone} isBusy={isPending}>
          {submit}
        </Button>
      </div>
    </form>
  )
}
