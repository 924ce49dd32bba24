import { type Config, isAllowedOrigin } from '../../platform/config/config.ts'

const EXPOSED = 'Retry-After, RateLimit, RateLimit-Policy, WWW-Authenticate, X-Request-Id'
/** The most that Chromium honours. */
const PREFLIGHT_SECONDS = '7200'

export function addCorsHeaders(
  config: Config,
  request: Request,
  headers: Record<string, string>,
): void {
  headers.Vary = 'Origin'
  const origin = request.headers.get('origin')
  if (!origin || !isAllowedOrigin(config, origin)) return
  headers['Access-Control-Allow-Origin'] = origin
  headers['Access-Control-Allow-Credentials'] = 'true'
  headers['Access-Control-Expose-Headers'] = EXPOSED
}

/** An allowed origin may send any header, so that an app's own tracing needs no setting. */
export function addPreflightHeaders(
  request: Request,
  headers: Record<string, string>,
  methods: string,
): void {
  if (!headers['Access-Control-Allow-Origin']) return
  headers['Access-Control-Allow-Methods'] = methods
  headers['Access-Control-Allow-Headers'] =
    request.headers.get('access-control-request-headers') ?? ''
  headers['Access-Control-Max-Age'] = PREFLIGHT_SECONDS
}
