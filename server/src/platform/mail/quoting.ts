/** Line and paragraph separators, and invisible controls but for the two joiners that scripts need. */
const LAYOUT = /(?:\s|(?![\u200c\u200d])[\p{Cc}\p{Cf}])+/gu
const DOUBLE_QUOTES = /["“”„‟«»″＂〝〞]/g
/** A dot before what could be a top-level domain, or inside an IP address. */
const DOMAIN_DOT = /(?<=\S)[.。．｡](?=[\p{L}\p{M}\u200c\u200d]{2}|\d+[.。．｡]\d)/gu

/**
 * A stranger's text for a mail. It stays on its line and inside its quotes, and a mail program
 * finds no link in it, so it cannot pass for the mail's own words.
 */
export function asQuotation(text: string): string {
  return text
    .replace(LAYOUT, ' ')
    .replace(DOUBLE_QUOTES, "'")
    .replaceAll('://', '[:]//')
    .replace(DOMAIN_DOT, '[.]')
    .trim()
}
