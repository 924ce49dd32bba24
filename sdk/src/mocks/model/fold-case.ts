/** As a database lower-cases: letter by letter, and never into two. */
export const foldCase = (text: string) =>
  Array.from(text, (letter) => Array.from(letter.toLowerCase())[0]).join('')
