import { ChevronLeft } from 'lucide-react'
import { type ReactNode, useEffect, useId } from 'react'
import { Link, useLocation } from 'wouter'

export const focusHeading = () => document.querySelector('h1')?.focus()

interface PageHeaderProps {
  title: string
  description?: ReactNode
  back?: { href: string; label: string }
  picture?: ReactNode
  /** The page's actions. */
  children?: ReactNode
}

/** Takes the focus when its page opens, so that a screen reader says where a link has led. */
export function PageHeader({ title, description, back, picture, children }: PageHeaderProps) {
  useEffect(focusHeading, [])
  useEffect(() => {
    document.title = `${title} · Console`
  }, [title])

  return (
    <header className="page-header">
      {back && (
        <div className="crumb">
          <Link href={back.href} className="back">
            <ChevronLeft />
            {back.label}
          </Link>
        </div>
      )}
      <div className="page-title">
        {picture}
        <div>
          <h1 tabIndex={-1}>{title}</h1>
          {description && <div className="description">{description}</div>}
        </div>
      </div>
      {children && <div className="actions">{children}</div>}
    </header>
  )
}

/** Links to the parts of a page, by their labels. */
export function Tabs({ label, tabs }: { label: string; tabs: Record<string, string> }) {
  const [path] = useLocation()
  return (
    <nav className="tabs" aria-label={label}>
      {Object.entries(tabs).map(([text, href]) => (
        <Link key={href} href={href} aria-current={href === path ? 'page' : undefined}>
          {text}
        </Link>
      ))}
    </nav>
  )
}

interface CardProps {
  title: string
  description?: string
  actions?: ReactNode
  children: ReactNode
}

export function Card({ title, description, actions, children }: CardProps) {
  const id = useId()
  return (
    <section className="card" aria-labelledby={id}>
      <header>
        <div>
          <h2 id={id}>{title}</h2>
          {description && <p>{description}</p>}
        </div>
        {actions && <div className="actions">{actions}</div>}
      </header>
      {children}
    </section>
  )
}

/** A line of a card: a thing, a word about it, and what can be done with it. */
export function Row(props: { title: ReactNode; text?: ReactNode; children?: ReactNode }) {
  return (
    <div className="row">
      <div>
        <strong>{props.title}</strong>
        {props.text && <p>{props.text}</p>}
      </div>
      {props.children}
    </div>
  )
}

/** Values by their labels. */
export function Facts({ facts }: { facts: Record<string, ReactNode> }) {
  return (
    <dl className="facts">
      {Object.entries(facts).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value || <span className="muted">None</span>}</dd>
        </div>
      ))}
    </dl>
  )
}
