import { navigate, useSearch } from 'wouter/use-browser-location'

/** The query of the page's URL. Changing a filter leads back to the first page. */
export function useFilters() {
  const filters: Record<string, string | undefined> = Object.fromEntries(
    new URLSearchParams(useSearch()),
  )

  function setFilter(name: string, value: string): void {
    // Each letter that is typed would otherwise be a step for the Back button.
    const replace = name in filters && value !== ''
    navigate(urlWith({ [name]: value, cursor: undefined }), { replace })
  }
  return { filters, setFilter }
}

/** The page's URL with these parameters. One without a value is removed. */
export function urlWith(changes: Record<string, string | undefined>): URL {
  const url = new URL(location.href)
  for (const [name, value] of Object.entries(changes)) {
    if (value) url.searchParams.set(name, value)
    else url.searchParams.delete(name)
  }
  return url
}
