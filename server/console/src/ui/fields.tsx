import { type ComponentProps, type ReactNode, useId } from 'react'
import { useFault } from './form.tsx'

interface Labelled {
  label: string
  name: string
  hint?: ReactNode
}

/** The attributes that tie a control to its label, hint and fault, and the frame that shows them. */
function useField({ label, name, hint }: Labelled) {
  const id = useId()
  const fault = useFault(name)
  const note = fault ? `${label} ${fault.replace(/\.$/, '')}.` : hint
  const control = {
    id,
    name,
    'aria-invalid': Boolean(fault),
    'aria-describedby': note ? `${id}-note` : undefined,
  }
  const frame = (input: ReactNode) => (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {input}
      {note && (
        <p id={`${id}-note`} className={fault ? 'fault' : 'hint'}>
          {note}
        </p>
      )}
    </div>
  )
  return { control, frame }
}

export function Field({ label, name, hint, ...rest }: Labelled & ComponentProps<'input'>) {
  const { control, frame } = useField({ label, name, hint })
  return frame(<input autoComplete="off" spellCheck={false} {...control} {...rest} />)
}

export function TextArea({ label, name, hint, ...rest }: Labelled & ComponentProps<'textarea'>) {
  const { control, frame } = useField({ label, name, hint })
  return frame(<textarea spellCheck={false} {...control} {...rest} />)
}

export function Select({ label, name, hint, ...rest }: Labelled & ComponentProps<'select'>) {
  const { control, frame } = useField({ label, name, hint })
  return frame(<select {...control} {...rest} />)
}

export function Checkbox({ label, ...rest }: { label: ReactNode } & ComponentProps<'input'>) {
  return (
    <label className="checkbox">
      <input type="checkbox" {...rest} />
      {label}
    </label>
  )
}

export const CodeField = (props: Labelled & ComponentProps<'input'>) => (
  <Field required autoComplete="one-time-code" autoCapitalize="none" className="code" {...props} />
)

export const CurrentPassword = () => (
  <Field
    label="Password"
    name="password"
    type="password"
    autoComplete="current-password"
    required
  />
)
