import { type ReactNode, useEffect, useRef } from 'react'
import { Brand } from '../ui/brand.tsx'

interface PanelProps {
  title: string
  description?: ReactNode
  children: ReactNode
}

/** A screen from before the console opens. Each starts with the focus in its first field. */
export function Panel({ title, description, children }: PanelProps) {
  const panel = useRef<HTMLDivElement>(null)
  useEffect(() => {
    document.title = `${title} · Console`
    const first = panel.current?.querySelector('input') ?? panel.current?.querySelector('h1')
    first?.focus()
  }, [title])

  return (
    <main className="entrance">
      <Brand />
      <div ref={panel} className="panel">
        <header>
          <h1 tabIndex={-1}>{title}</h1>
          {description && <p>{description}</p>}
        </header>
        {children}
      </div>
    </main>
  )
}
