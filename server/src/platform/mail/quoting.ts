/** Line and paragraph separators, and whatever is blank or invisible but for the two joiners that scripts need. */
const LAYOUT = /(?:\s|(?![\u200c\u200d])[\p{Cc}\p{Cf}\u115f\u1160\u2800\u3164\uffa0])+/gu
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

const ORDINARY_ADDRESS = /^(?:(?!\p{DI})[\p{L}\p{M}\p{N}._+'-]){1,64}@/u

/** An address that a user chose. One that could be read as words or as a link is a stranger's text. */
export function asAddress(address: string): string {
  return ORDINARY_ADDRESS.test(address) ? address : `"${asQuotation(address)}"`
}
