/** A JWT's header or payload, as it stands between the dots. */
export const encodePart = (json: object) => Buffer.from(JSON.stringify(json)).toString('base64url')
