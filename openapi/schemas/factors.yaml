Code:
  description: As typed. Spaces, dashes and letter case do not matter.
  type: string
  minLength: 1
  maxLength: 64
  examples: ["123456"]

TotpSetup:
  type: object
  required: [secret, uri, qr_svg]
  properties:
    secret:
      description: Base32, for typing into the app.
      type: string
      examples: [GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ]
    uri:
      type: string
      examples: ["otpauth://totp/Acme:ada%40example.com?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ"]
    qr_svg:
      description: The URI as a QR code, in an SVG document.
      type: string
      examples: ['<svg xmlns="http://www.w3.org/2000/svg"></svg>']

RecoveryCodes:
  type: object
  required: [recovery_codes]
  properties:
    recovery_codes:
      description: Each stands in for the app's code once.
      type: array
      items: { type: string, examples: [k7mq-2xwd-9fhr-4tzb] }
