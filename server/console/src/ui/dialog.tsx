import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'

interface DialogProps {
  title: string
  description?: ReactNode
  isWide?: boolean
  onClose(): void
  children: ReactNode
}

/** A modal that is open while it is rendered. The browser traps the focus, and gives it back. */
export function Dialog({ title, description, isWide, onClose, children }: DialogProps) {
  const id = useId()
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    return () => element?.close()
  }, [])

  return (
    <dialog
      ref={dialog}
      className={isWide ? 'wide' : undefined}
      aria-labelledby={id}
      aria-describedby={description ? `${id}-description` : undefined}
      // `close` comes a frame after Escape, and would shut a dialog that was opened again by then.
      onCancel={onClose}
      onClose={onClose}
    >
      <header>
        <h2 id={id}>{title}</h2>
        {description && <p id={`${id}-description`}>{description}</p>}
      </header>
      {children}
    </dialog>
  )
}
