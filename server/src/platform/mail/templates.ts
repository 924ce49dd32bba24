import { html } from 'hono/html'
import * as z from 'zod'
import { readText, UnreadableFile } from '../config/read-text.ts'
import { StartupError } from '../startup-error.ts'
import type { QueuedMail } from './outbox.ts'
import { MAILS, type MailKind } from './wording.ts'

const PLACEHOLDER = /\{\{\s*(.*?)\s*\}\}/g

export interface Message {
  to: string
  subject: string
  text: string
  html: string
  link: string | null
}

export type Compose = (mail: QueuedMail) => Message

type Templates = Partial<Record<string, Partial<Pick<Message, 'subject' | 'text' | 'html'>>>>

/** The built-in wording, under whatever the JSON file at `file` replaces. */
export async function loadTemplates(file: string | undefined, app: string): Promise<Compose> {
  const replaced = file ? readTemplates(file) : {}
  return ({ kind, to, values: queued }) => {
    const values: Record<string, string> = { ...queued, app }
    const { subject, text, html = toHtml(text) } = { ...MAILS[kind], ...replaced[kind] }
    const fill = (template: string, encode = (value: string) => value) =>
      template.replace(PLACEHOLDER, (_, name: string) => encode(values[name] ?? ''))
    return {
      to,
      subject: fill(subject),
      text: fill(text),
      html: fill(html, escapeHtml),
      link: values.link ?? null,
    }
  }
}

const escapeHtml = (text: string) => String(html`${text}`)

function toHtml(text: string): string {
  const body = escapeHtml(text)
    .replace(/\r\n?/g, '\n')
    .replace(/\{\{\s*link\s*\}\}/g, '<a href="{{link}}">{{link}}</a>')
    .split(/\n{2,}/)
    .map((paragraph) => `<p>${paragraph.replaceAll('\n', '<br>')}</p>`)
  return `<!doctype html><html><body style="font-family:sans-serif;line-height:1.5">${body.join('')}</body></html>`
}

function readTemplates(file: string): Templates {
  const refuse = (...faults: string[]) =>
    new StartupError([`KEYTURN_MAIL_TEMPLATES (${file}) cannot be used:`, ...faults].join('\n  - '))

  let text = ''
  let json: unknown
  try {
    text = readText(file)
    json = JSON.parse(text)
  } catch (error) {
    const { message } = error as Error
    throw refuse(
      error instanceof UnreadableFile
        ? `it ${message}`
        : `it must be a readable JSON file (${withLineNumber(message, text)})`,
    )
  }

  const kinds = Object.keys(MAILS) as MailKind[]
  const schema = z.strictObject(
    Object.fromEntries(kinds.map((kind) => [kind, templateSchema(kind)])),
  )
  const { data, error } = schema.safeParse(json)
  if (data) return data
  throw refuse(
    ...error.issues.map(({ path, message }) => `${path.join('.') || 'the file'}: ${message}`),
  )
}

/** JSON.parse names a fault by its offset, or quotes the lines around it. */
function withLineNumber(message: string, text: string): string {
  const lineAt = (offset: string) => text.slice(0, Number(offset)).split('\n').length
  return message
    .replace(/at position (\d+).*/, (_, offset: string) => `on line ${lineAt(offset)}`)
    .replace(/\s+/g, ' ')
}

function templateSchema(kind: MailKind) {
  const { page, placeholders } = MAILS[kind]
  const known = ['email', 'app', ...(page ? ['link'] : []), ...placeholders]
  const namesIn = (template: string) =>
    [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name)

  const part = z
    .string()
    .min(1, 'must not be empty')
    .refine(
      (template) => namesIn(template).every((name) => known.includes(name)),
      `may use only ${known.map((name) => `{{${name}}}`).join(', ')}`,
    )
  const vital = page ? 'link' : placeholders.find((name) => name === 'code')
  const body = part.refine(
    (template) => !vital || namesIn(template).includes(vital),
    `must contain {{${vital}}}`,
  )
  return z.strictObject({ subject: part, text: body, html: body }).partial().optional()
}
