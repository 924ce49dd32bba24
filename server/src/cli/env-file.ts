import dotenv from 'dotenv'
import { type Environment, isSetting } from '../platform/config/delivery.ts'

// dotenv gives the values. It passes over whatever it cannot read, so it is handed one entry at a
// time, and every line is accounted for here.

const BLANK_OR_COMMENT = /^\s*(#|$)/
const ASSIGNMENT = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:\s)(.*)$/
/** A value in quotes, which may span lines, up to the end of its last line. */
const QUOTED = /^[^\S\n]*(["'`])(?:(?!\1).|(?<=\\)\1)*?\1[^\S\n]*(?:#[^\n]*)?(?=\n|$)/s
const NAME_AND_ADDRESS = /^\s*"[^"]*"\s*<[^<>]*>/

/** Reads the text of a `.env` file. No fault or warning quotes a value, which may be a secret. */
export function parseEnvFile(text: string) {
  const values: Environment = {}
  const faults: string[] = []
  const warnings: string[] = []
  const lines = text.split('\n')

  for (let index = 0; index < lines.length; index++) {
    const [line = '', place] = [lines[index], `line ${index + 1}`]
    if (BLANK_OR_COMMENT.test(line)) continue
    const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? []
    if (!name) {
      faults.push(`${place} is neither NAME=value nor a # comment`)
      continue
    }

    const quoted = QUOTED.exec([rest, ...lines.slice(index + 1)].join('\n'))?.[0]
    index += (quoted?.split('\n').length ?? 1) - 1
    const value = parseValue(quoted ?? rest)

    const fault = quoted ? findSwallowedSetting(quoted) : findBrokenQuotes(name, rest)
    if (fault) faults.push(`${place} ${fault}`)
    if (isSetting(name)) {
      const doubts = findDoubts(name, quoted ?? rest, Boolean(quoted))
      if (name in values && values[name] !== value) doubts.push(`sets ${name} again, and wins`)
      warnings.push(...doubts.map((doubt) => `In .env, ${place} ${doubt}.`))
    }
    values[name] = value
  }
  return { values, faults, warnings }
}

/** Unlike Node's own parser, dotenv reads the `\r` of "C:\repo" as a carriage return. */
const parseValue = (written: string) =>
  (dotenv.parse(`value=${written}`).value ?? '').replaceAll('\r', '\\r')

function findSwallowedSetting(quoted: string): string | undefined {
  const [, ...laterLines] = quoted.split('\n')
  const name = laterLines.map((line) => ASSIGNMENT.exec(line)?.[1] ?? '').find(isSetting)
  return name && `opens a quote that runs over the line of ${name}`
}

/** Other programs share the file, and their values are their own business. */
function findBrokenQuotes(name: string, written: string): string | undefined {
  if (!isSetting(name) || !/^\s*["'`]/.test(written) || NAME_AND_ADDRESS.test(written)) return
  return `gives ${name} a quote that does not close at the end of its value`
}

function findDoubts(name: string, written: string, isQuoted: boolean): string[] {
  const doubts = []
  if (!isQuoted && /^([^#]*[^\s#])?#\S/.test(written)) {
    doubts.push(
      `ends ${name} at a #, which begins a comment. If it is part of the value, add quotes`,
    )
  }
  if (/^\s*[“‘„]/.test(written)) doubts.push(`has curly quotes, which become part of ${name}`)
  if (/\$\{\w+.*\}/.test(written)) doubts.push(`has a \${…} in ${name}, which is not expanded`)
  return doubts
}
