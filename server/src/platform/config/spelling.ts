/**
 * A value without what its delivery added: Docker's `--env-file` keeps quotes and carriage returns,
 * and `echo` ends a stored secret with a newline.
 */
export function asMeant(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/s, '$2')
    .trim()
}

/** `text` first, and then the other usual ways in which the same value gets delivered. */
export function spellingsOf(text: string): string[] {
  const meant = asMeant(text)
  const others = ['', '"', "'"].flatMap((quote) =>
    ['', '\n', '\r\n', '\r', ' '].map((end) => `${quote}${meant}${quote}${end}`),
  )
  return [...new Set([text, ...others])]
}
