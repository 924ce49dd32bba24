import { Search } from 'lucide-react'
import { type ComponentProps, useEffect, useEffectEvent, useState } from 'react'
import { useFilters } from '../api/use-filters.ts'

const PAUSE_MS = 250

interface FilterProps {
  /** Its parameter in the URL. */
  name: string
  label: string
}

/** Puts its text into the URL when typing pauses, and follows the URL when that changes. */
export function SearchBox({ name, label, placeholder }: FilterProps & { placeholder: string }) {
  const { filters, setFilter } = useFilters()
  const applied = filters[name] ?? ''
  const [draft, setDraft] = useState<string>()

  const apply = useEffectEvent((text: string) => {
    if (text !== applied) setFilter(name, text)
    setDraft(undefined)
  })
  useEffect(() => {
    const timer = draft === undefined ? undefined : setTimeout(() => apply(draft), PAUSE_MS)
    return () => clearTimeout(timer)
  }, [draft])

  return (
    <div className="search">
      <Search />
      <input
        type="search"
        aria-label={label}
        placeholder={placeholder}
        maxLength={255}
        spellCheck={false}
        value={draft ?? applied}
        onChange={({ target }) => setDraft(target.value)}
      />
    </div>
  )
}

export function FilterSelect({ name, label, ...rest }: FilterProps & ComponentProps<'select'>) {
  const { filters, setFilter } = useFilters()
  return (
    <select
      aria-label={label}
      value={filters[name] ?? ''}
      onChange={({ target }) => setFilter(name, target.value)}
      {...rest}
    />
  )
}
