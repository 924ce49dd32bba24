export interface MailDefinition {
  /** Where its link leads, under `/auth/`. */
  page: string | null
  /** What its templates may use besides `{{email}}`, `{{app}}` and, if it has a page, `{{link}}`. */
  placeholders: string[]
  subject: string
  text: string
}

/** A mail's text, signed with the app's name. */
export const paragraphs = (...lines: string[]) => [...lines, '{{app}}'].join('\n\n')
