import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bodySchemaOf, parametersOf, SEED, valuesNear } from '../support/arbitraries.ts'
import { PROFILES, specOf } from '../support/profiles.ts'
import { createResponseChecker, listOperations, publishedSpec } from '../support/spec.ts'

const PLACES = { path: 'params', query: 'query', header: 'headers' }

test.each([
  ['the server and the mocks', 'openapi/generated', publishedSpec],
  ...PROFILES.map((name) => [name, `server/src/generated/profiles/${name}`, specOf(name)]),
])('the validators of %s and Ajv agree on every input', async (_, folder, document) => {
  const { operations } = await import(/* @vite-ignore */ `../../${folder}/operations.ts`)
  const { compile } = createResponseChecker(document)

  for (const operation of listOperations(document)) {
    const generated = operations[operation.operationId]
    const inputs = parametersOf(operation, document).map(({ name, schema, in: place }) => [
      schema,
      generated[PLACES[place]].shape[name.toLowerCase()],
    ])
    if (generated.body) inputs.push([bodySchemaOf(operation), generated.body])

    for (const [schema, zod] of inputs) {
      const verdicts = new Set()
      // A parameter arrives as text, so digits count as the number that they spell.
      const asRead = (value) =>
        schema.type === 'integer' && typeof value === 'string' && /^-?\d+$/.test(value)
          ? Number(value)
          : value
      const agree = fc.property(valuesNear(schema, document), (value) => {
        const verdict = compile(schema)(asRead(value))
        verdicts.add(verdict)
        return zod.safeParse(value).success === verdict
      })
      fc.assert(agree, { seed: SEED, numRuns: 300 })
      expect(verdicts.size, `${operation.operationId} saw valid and invalid input`).toBe(2)
    }
  }
})
