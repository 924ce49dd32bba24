/**
 * Gathers the calls of one turn of the event loop, up to `max`, into one call of `run`, which gives
 * a result for each item. No call joins a batch that has already begun.
 */
export function batched<Item, Result>(
  max: number,
  run: (items: Item[]) => Promise<(Result | Promise<Result>)[]>,
): (item: Item) => Promise<Result> {
  let open: { items: Item[]; results: ReturnType<typeof run> } | undefined

  function openBatch() {
    const items: Item[] = []
    const results = new Promise<Awaited<ReturnType<typeof run>>>((resolve) => {
      setImmediate(() => {
        if (open?.items === items) open = undefined
        resolve(run(items))
      })
    })
    return { items, results }
  }

  return async (item) => {
    if (!open || open.items.length === max) open = openBatch()
    const index = open.items.push(item) - 1
    return (await open.results)[index] as Result
  }
}
