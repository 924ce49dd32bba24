import type { Result } from '@keyturn/sdk'
import { useMutation, useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { unwrap } from '../api/refusal.ts'
import { Button, type Tone } from './button.tsx'
import { Dialog } from './dialog.tsx'
import { Form, type FormProps } from './form.tsx'
import { focusHeading } from './page.tsx'
import { useToast } from './toasts.tsx'

interface Trigger {
  label: string
  /** What the button acts on, for screen readers, where each row has the same button. */
  subject?: string
  icon?: ReactNode
  tone?: Tone
  /** Said when it has succeeded. */
  done: string
}

const nameOf = ({ label, subject }: Trigger) => subject && `${label} ${subject}`

/** Says that a change was made, and loads again all that is shown. */
function useAfterChange() {
  const queries = useQueryClient()
  const toast = useToast()
  return async (text: string) => {
    toast({ text })
    await queries.invalidateQueries()
    // The button that had the focus may have gone with its row.
    requestAnimationFrame(() => document.activeElement === document.body && focusHeading())
  }
}

/** A button for a change that can be undone, and so is made at once. */
export function Action(props: Trigger & { send(): Promise<Result<unknown>> }) {
  const toast = useToast()
  const afterChange = useAfterChange()
  const { mutate, isPending } = useMutation({
    mutationFn: () => unwrap(props.send()),
    onSuccess: () => afterChange(props.done),
    onError: ({ message }) => toast({ text: message, isFailure: true }),
  })
  return (
    <Button
      tone={props.tone}
      aria-label={nameOf(props)}
      isBusy={isPending}
      onClick={() => mutate()}
    >
      {props.icon}
      {props.label}
    </Button>
  )
}

interface DialogActionProps<Data> extends Trigger, Omit<FormProps<Data>, 'cancel'> {
  title: string
  description?: ReactNode
  isDestructive?: boolean
}

/** A button that asks first. In a dialog without fields, the focus starts on Cancel. */
export function DialogAction<Data>(props: DialogActionProps<Data>) {
  // An open dialog keeps what it began with, though the data behind it may be loaded again.
  const [opened, setOpened] = useState<DialogActionProps<Data>>()
  const afterChange = useAfterChange()
  const close = () => setOpened(undefined)

  function finish(data: Data): void {
    close()
    props.onDone?.(data)
    afterChange(props.done)
  }

  return (
    <>
      <Button
        tone={props.tone}
        aria-label={nameOf(props)}
        aria-haspopup="dialog"
        onClick={() => setOpened(props)}
      >
        {props.icon}
        {props.label}
      </Button>
      {opened && (
        <Dialog title={opened.title} description={opened.description} onClose={close}>
          <Form
            submit={opened.submit}
            tone={opened.isDestructive ? 'destructive' : 'primary'}
            send={opened.send}
            onDone={finish}
            cancel={<Button onClick={close}>Cancel</Button>}
          >
            {opened.children}
          </Form>
        </Dialog>
      )}
    </>
  )
}
