import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadDocument } from '../../openapi/generator/document.ts'
import { toZod } from '../../openapi/generator/zod.ts'
import { bodySchemaOf, parametersOf, SEED, valuesNear } from '../support/arbitraries.ts'
import { PROFILES, specOf } from '../support/profiles.ts'
import { ROOT } from '../support/programs.ts'
import { createResponseChecker, listOperations, publishedSpec } from '../support/spec.ts'

const PLACES = { path: 'params', query: 'query', header: 'headers' }

/** A source document, with each strict pattern in the place of the published one. */
async function strictSpec(name) {
  const source = JSON.stringify(await loadDocument(`${ROOT}/openapi/${name}.yaml`))
  return JSON.parse(source, (_, node) =>
    node?.['x-strict-pattern'] ? { ...node, pattern: node['x-strict-pattern'] } : node,
  )
}

test.each([
  ['openapi', 'openapi/generated', publishedSpec],
  ...PROFILES.map((name) => [
    `profiles/${name}`,
    `server/src/generated/profiles/${name}`,
    specOf(name),
  ]),
])(
  'the validators of %s agree with Ajv, and allow only what is published',
  async (name, folder, published) => {
    const { operations } = await import(/* @vite-ignore */ `../../${folder}/operations.ts`)
    const document = await strictSpec(name)
    const { compile } = createResponseChecker(document)
    const compilePublished = createResponseChecker(published).compile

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
          expect(zod.safeParse(value).success).toBe(verdict)
          if (verdict) expect(compilePublished(schema)(asRead(value))).toBe(true)
        })
        fc.assert(agree, { seed: SEED, numRuns: 300 })
        expect(verdicts.size, `${operation.operationId} saw valid and invalid input`).toBe(2)
      }
    }
  },
)

test('a published pattern means the same without the Unicode flag', () => {
  const text = JSON.stringify([publishedSpec, ...PROFILES.map(specOf)])
  expect(text).not.toMatch(/\\p\{/)
  const { Email, OrganizationName } = publishedSpec.components.schemas
  for (const email of ['ana@example.com', ' josé@bücher.example ', '用户@例子.广告']) {
    expect(email).toMatch(new RegExp(Email.pattern))
  }
  expect('Acme Corp 😀').toMatch(new RegExp(OrganizationName.pattern))
})

test('the generator refuses a pattern that other languages cannot read', () => {
  for (const pattern of ['^\\p{L}+$', '^(?=a).*$']) {
    expect(() => toZod({ type: 'string', pattern }, { where: 'Name' })).toThrow('x-strict-pattern')
  }
})
