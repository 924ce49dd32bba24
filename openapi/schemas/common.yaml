# `pattern` is published, so every language's regular expressions must read it. Where that is not
# enough, the server and the mocks check `x-strict-pattern` in its place, which must allow no more.

Id:
  type: string
  format: uuid
  pattern: "^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$"
  x-pattern-message: must be a UUID
  examples: [019b3f6e-5a10-7c42-9d1e-3f8a2b7c6d50]

Time:
  type: string
  format: date-time
  examples: ["2026-01-15T09:30:00.000Z"]

OptionalTime:
  type: [string, "null"]
  format: date-time
  examples: ["2026-01-15T09:30:00.000Z"]

Email:
  description: >-
    Trimmed, NFC-normalised and lower-cased before use. An international domain is the same in
    either spelling.
  type: string
  maxLength: 254
  pattern: '^\s*[^\s.@"(),:;<>\[\]\\]+(\.[^\s.@"(),:;<>\[\]\\]+)*@[^\s.@]+(\.[^\s.@]+)+\s*$'
  x-strict-pattern: '^\s*[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+(\.[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+)*@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+\s*$'
  x-pattern-message: must be an email address
  examples: [ada@example.com]

Password:
  description: An existing password, as typed.
  type: string
  format: password
  minLength: 1
  maxLength: 1024
  examples: [correct horse battery]

NewPassword:
  description: NFC-normalised, never trimmed or cut. It must not be a commonly used password.
  type: string
  format: password
  minLength: 8
  maxLength: 72
  pattern: &plainText '^[^\x00-\x1F\x7F-\x9F]*$'
  x-strict-pattern: &strictPlainText '^[^\p{Cc}\p{Cs}]*$'
  x-pattern-message: &plainTextMessage must not contain control characters
  examples: [correct horse battery]

PersonName:
  description: Trimmed and NFC-normalised. An empty name is stored as null.
  type: [string, "null"]
  maxLength: 100
  pattern: *plainText
  x-strict-pattern: *strictPlainText
  x-pattern-message: *plainTextMessage
  examples: [Ada]

RequiredName:
  description: Trimmed and NFC-normalised.
  type: string
  maxLength: 100
  pattern: &notBlank '^ *[^\x00-\x20\x7F-\x9F][^\x00-\x1F\x7F-\x9F]*$'
  x-strict-pattern: &strictNotBlank '^(?=\s*\S)[^\p{Cc}\p{Cs}]*$'
  x-pattern-message: &notBlankMessage must not be blank or contain control characters
  examples: [Ada]

OrganizationName:
  description: Trimmed and NFC-normalised.
  type: string
  maxLength: 100
  pattern: *notBlank
  x-strict-pattern: *strictNotBlank
  x-pattern-message: *notBlankMessage
  examples: [Analytical Engines]

ShortText:
  type: string
  maxLength: 255
  pattern: *plainText
  x-strict-pattern: *strictPlainText
  x-pattern-message: *plainTextMessage
  examples: [Answers support requests]

Slug:
  type: string
  maxLength: 50
  pattern: "^[a-z0-9][a-z0-9_.:-]*$"
  x-pattern-message: "must be lower-case letters, digits and the signs _ . : -"
  examples: [support]

Token:
  type: string
  minLength: 1
  maxLength: 4096
  examples: [hR3v0n6yJm1cQe8ZkT5uXw2aLs9dPb4fGi7oNq0rVtY]

NextCursor:
  description: Pass it as `cursor` for the next page. Null on the last page.
  type: [string, "null"]
  examples: [null]

Message:
  type: object
  required: [message]
  properties:
    message: { type: string, examples: [Done.] }

Problem:
  description: An error, as in RFC 9457. Programs should look at `code`.
  type: object
  required: [title, status, detail, code, request_id]
  properties:
    type: { type: string, description: "`urn:keyturn:error:` and the code." }
    title: { type: string }
    status: { type: integer }
    detail: { type: string }
    code: { type: string }
    request_id: { type: string }
    challenge:
      description: With SECOND_FACTOR_REQUIRED, for verifySecondFactor.
      type: string
    methods:
      description: >-
        What would do. With SECOND_FACTOR_REQUIRED, any of `totp` and `recovery_code`. With
        REAUTHENTICATION_REQUIRED, any of `password`, `email_code` and `passkey`.
      type: array
      items: { type: string }
    errors:
      description: With VALIDATION_ERROR, what is wrong with each field.
      type: array
      items:
        type: object
        required: [field, message]
        properties:
          field: { type: string }
          message: { type: string }
