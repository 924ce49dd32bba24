import type { ReactNode } from 'react'
import { Link } from 'wouter'

const HUES = 6

/** A name's initials, in a colour that follows from the name. An organization's is square. */
export function Avatar({ name, isSquare }: { name: string; isSquare?: boolean }) {
  const initials = name.replace(/@.*/, '').match(/(?<![\p{L}\p{N}\p{M}])[\p{L}\p{N}]/gu) ?? []
  const sum = [...name].reduce((total, letter) => total + letter.charCodeAt(0), 0)
  return (
    <span aria-hidden className={isSquare ? 'avatar square' : 'avatar'} data-hue={sum % HUES}>
      {initials.slice(0, 2).join('')}
    </span>
  )
}

interface EntityProps {
  title: string
  text?: ReactNode
  href?: string
  picture?: ReactNode
}

/** What a row is about. Its link covers the whole row. */
export const Entity = ({ title, text, href, picture }: EntityProps) => (
  <div className="entity">
    {picture}
    <div>
      {href ? <Link href={href}>{title}</Link> : <strong>{title}</strong>}
      {text && <p>{text}</p>}
    </div>
  </div>
)

export const Person = (props: { name: string | null; email: string; id?: string }) => (
  <Entity
    title={props.name ?? props.email}
    text={props.name && props.email}
    href={props.id && `/users/${props.id}`}
    picture={<Avatar name={props.name ?? props.email} />}
  />
)

export const Organization = ({ id, name }: { id: string; name: string }) => (
  <Entity title={name} href={`/organizations/${id}`} picture={<Avatar name={name} isSquare />} />
)
