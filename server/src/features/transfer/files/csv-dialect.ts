import { type Dialect, hasOnlyEscapes, splitRecord, standardDialect } from './csv-cells.ts'
import type { Header } from './csv-header.ts'
import { splitLines, type TextFile } from './text-file.ts'

/** What a writer that quotes would not leave: a quote in a bare cell, or text after a closing one. */
const BARE_QUOTE = /^\s*[^"\s][^"]*"[^"]|^"[^"]+"\s*[^"\s]/
const NULL_MARK = /(^|[,;|])\\N([,;|]|$)/

/**
 * Databases and spreadsheets write quotes and backslashes differently, and no file says which wrote
 * it. One line may be read both ways, so the whole file is asked.
 */
export async function findDialect(file: TextFile, { delimiter, names }: Header): Promise<Dialect> {
  const standard = standardDialect(delimiter)
  const hasTabs = delimiter === '\t'
  const fits = (text: string, dialect: Dialect) => {
    const cells = splitRecord(text, dialect)
    return Array.isArray(cells) && cells.length === names.length
  }
  const seen = {
    plainBackslash: false,
    escapedBackslash: false,
    escapedQuote: false,
    nullMark: false,
    bareQuote: false,
    quotedAddress: false,
  }

  function noteBackslashes(text: string): void {
    seen.plainBackslash ||= !hasOnlyEscapes(text)
    seen.escapedBackslash ||= /\\[\\0]/.test(text)
    seen.nullMark ||= NULL_MARK.test(text)
    seen.escapedQuote ||=
      text.includes('\\"') && !fits(text, standard) && fits(text, { ...standard, hasEscapes: true })
  }

  function noteQuotes(cells: string[]): void {
    seen.bareQuote ||= cells.length === names.length && cells.some((cell) => BARE_QUOTE.test(cell))
    seen.quotedAddress ||= cells.some((cell) => /^"[^"@]+@[^"@]+"$/.test(cell))
  }

  for await (const lines of splitLines(file.read())) {
    for (const text of lines) {
      if (text.includes('\\')) noteBackslashes(text)
      if (hasTabs && text.includes('"')) noteQuotes(text.split(delimiter))
    }
  }

  const isFromDatabase = seen.escapedQuote || (seen.escapedBackslash && (hasTabs || seen.nullMark))
  return {
    delimiter,
    hasQuoting: !seen.bareQuote || seen.quotedAddress,
    hasEscapes: isFromDatabase && !seen.plainBackslash,
  }
}
