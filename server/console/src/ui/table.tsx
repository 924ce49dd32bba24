import { ChevronLeft, ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Paged } from '../api/use-paged.ts'
import { Button } from './button.tsx'
import { focusHeading } from './page.tsx'
import { Loaded } from './states.tsx'

interface TableProps<Item> {
  label: string
  paged: Paged<Item>
  keyOf(item: Item): string
  /** By their headings. On a narrow screen the first is a row's title, and the others go below it. */
  columns: Record<string, (item: Item) => ReactNode>
  actions?(item: Item): ReactNode
  empty: ReactNode
}

/** One page of a list, with the ways to the next and the previous. */
export function Table<Item>({ label, paged, keyOf, columns, actions, empty }: TableProps<Item>) {
  const { query, toPrevious, toNext } = paged

  const fromTheTop = (turn?: () => void) => () => {
    turn?.()
    focusHeading()
  }

  const table = (items: Item[]) => (
    <table aria-label={label} aria-busy={query.isPlaceholderData}>
      <thead>
        <tr>
          {Object.keys(columns).map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
          {actions && (
            <th>
              <span className="unseen">Actions</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr key={keyOf(item)}>
            {Object.entries(columns).map(([heading, render]) => (
              <td key={heading} data-label={heading}>
                {render(item)}
              </td>
            ))}
            {actions && <td className="row-actions">{actions(item)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  )

  return (
    <div className="table">
      <Loaded query={query}>{({ items }) => (items.length > 0 ? table(items) : empty)}</Loaded>
      <span className="unseen" aria-live="polite">
        {query.data && `${query.data.items.length} shown`}
      </span>
      {(toPrevious || toNext) && (
        <nav className="pager" aria-label={`Pages of ${label}`}>
          <Button isOff={!toPrevious} onClick={fromTheTop(toPrevious)}>
            <ChevronLeft />
            Previous
          </Button>
          <Button isOff={!toNext} onClick={fromTheTop(toNext)}>
            Next
            <ChevronRight />
          </Button>
        </nav>
      )}
    </div>
  )
}
