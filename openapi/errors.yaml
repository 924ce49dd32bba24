# Every error code, declared once. An operation lists its own in `x-errors`; the generator adds
# those that follow from its body, `security`, `x-role` and `x-rate-limit`.
#
#   status        the HTTP status
#   bearerStatus  the status instead, on an operation that needs a bearer token
#   retryAfter    the response carries Retry-After
#   redirect      the code arrives as `?error=` on a redirect, not as a response

MALFORMED_REQUEST:
  status: 400
  title: Malformed request
  detail: The request body is not valid JSON.
LINK_INVALID:
  status: 400
  title: Invalid link
  detail: This link is unknown, has been used or has expired.
PROVIDER_STATE_INVALID:
  status: 400
  title: Unknown sign-in
  detail: This sign-in was not begun in this browser, or took too long. Start again.
GOOGLE_STATE_INVALID:
  status: 400
  title: Unknown Google sign-in
  detail: This sign-in was not begun in this browser, or took more than ten minutes. Start again.

INVALID_CREDENTIALS:
  status: 401
  title: Invalid credentials
  detail: The email address or password is wrong.
CODE_INVALID:
  status: 401
  title: Invalid code
  detail: This code is wrong, has been used or has expired.
CHALLENGE_INVALID:
  status: 401
  title: Sign-in expired
  detail: This sign-in is already finished, or took more than five minutes. Start again.
PASSKEY_INVALID:
  status: 401
  title: Invalid passkey
  detail: This passkey is not known here, or its answer could not be verified.
ACCOUNT_INACTIVE:
  status: 401
  bearerStatus: 403
  title: Account inactive
  detail: This account has been deactivated.
NOT_AUTHENTICATED:
  status: 401
  title: Not authenticated
  detail: This operation needs a token, and none was sent.
TOKEN_EXPIRED:
  status: 401
  title: Token expired
  detail: The token has expired.
TOKEN_INVALID:
  status: 401
  title: Invalid token
  detail: The token was not issued by this server for this purpose.
TOKEN_REVOKED:
  status: 401
  title: Token revoked
  detail: The session of this token has ended.

EMAIL_NOT_VERIFIED:
  status: 403
  title: Email not verified
  detail: Verify your email address before you sign in.
FORBIDDEN:
  status: 403
  title: Forbidden
  detail: Your role does not allow this.
ORIGIN_NOT_ALLOWED:
  status: 403
  title: Origin not allowed
  detail: The cookie transport needs an Origin header that is listed in KEYTURN_ALLOWED_ORIGINS.
REAUTHENTICATION_REQUIRED:
  status: 403
  title: Recent proof required
  detail: Confirm that it is you, then try again.
SECOND_FACTOR_REQUIRED:
  status: 403
  title: Second factor required
  detail: This account also needs the code of its authenticator app.
REGISTRATION_CLOSED:
  status: 403
  title: Registration closed
  detail: New accounts cannot be made here.
INVITATION_MISMATCH:
  status: 403
  title: Invitation for another address
  detail: This invitation was sent to another email address. Sign in with that one.

NOT_FOUND:
  status: 404
  title: Not found
  detail: There is no such resource.
GOOGLE_NOT_CONFIGURED:
  status: 404
  title: Google sign-in is off
  detail: Google sign-in needs GOOGLE_CLIENT_ID and GOOGLE_CLIENT_SECRET on the server.
NOT_CONFIGURED:
  status: 404
  title: Turned off
  detail: This way to sign in is not turned on at the server.
METHOD_NOT_ALLOWED:
  status: 405
  title: Method not allowed
  detail: This path does not take that method. The Allow header lists those it takes.

EMAIL_EXISTS:
  status: 409
  title: Email already registered
  detail: An account with this email address already exists.
EXTERNAL_ID_EXISTS:
  status: 409
  title: External id taken
  detail: Another user has this external id.
WEBHOOK_OFF:
  status: 409
  title: Webhook turned off
  detail: This webhook is turned off. Turn it on first.
REFRESH_SUPERSEDED:
  status: 409
  title: Refresh superseded
  detail: This refresh was already carried out and a later one has followed. Use the newest token.
ALREADY_MEMBER:
  status: 409
  title: Already a member
  detail: This person is already a member of the organization.
LAST_OWNER:
  status: 409
  title: Last owner
  detail: An organization needs an owner. Make another member an owner, or delete the organization.
LAST_ADMINISTRATOR:
  status: 409
  title: Last administrator
  detail: This is the only active administrator. Give the admin role to another user first.
LIMIT_REACHED:
  status: 409
  title: Limit reached
  detail: There are already as many of these as are allowed. Remove one first.
SECOND_FACTOR_EXISTS:
  status: 409
  title: Second factor already on
  detail: This account has an authenticator app already. Remove that one first.
IDENTITY_EXISTS:
  status: 409
  title: Linked to another user
  detail: That account at the provider already signs in another user.
LAST_SIGN_IN_METHOD:
  status: 409
  title: Last way to sign in
  detail: This is the only way to sign in to the account. Set a password or add another first.
ROLE_EXISTS:
  status: 409
  title: Role already exists
  detail: A role with this name already exists.
ROLE_PROTECTED:
  status: 409
  title: Built-in role
  detail: The admin role cannot be renamed or deleted.

PAYLOAD_TOO_LARGE:
  status: 413
  title: Payload too large
  detail: The request body is larger than 64 KiB.
UNSUPPORTED_MEDIA_TYPE:
  status: 415
  title: Unsupported media type
  detail: The request body must be sent as application/json.
VALIDATION_ERROR:
  status: 422
  title: Validation failed
  detail: Some fields are missing or invalid.
ACCOUNT_LOCKED:
  status: 423
  retryAfter: true
  title: Account locked
  detail: There were too many wrong passwords. Wait, or reset the password.
RATE_LIMITED:
  status: 429
  retryAfter: true
  title: Too many requests
  detail: There were too many requests. Wait before you try again.

INTERNAL_ERROR:
  status: 500
  title: Internal error
  detail: The server failed. Its log has the cause under this request id.
UNAVAILABLE:
  status: 503
  retryAfter: true
  title: Service unavailable
  detail: The server is overloaded or cannot reach a service that it needs. Try again shortly.

PROVIDER_DENIED:
  status: 403
  redirect: true
  title: Refused at the provider
  detail: The sign-in was cancelled or refused at the provider.
PROVIDER_FAILED:
  status: 502
  redirect: true
  title: Sign-in with the provider failed
  detail: The provider could not be reached, or its answer could not be verified.
PROVIDER_NO_EMAIL:
  status: 422
  redirect: true
  title: No address
  detail: The provider gave no usable email address, which a new account needs.
GOOGLE_DENIED:
  status: 403
  redirect: true
  title: Refused at Google
  detail: The sign-in was cancelled or refused at Google.
GOOGLE_FAILED:
  status: 502
  redirect: true
  title: Google sign-in failed
  detail: Google could not be reached, or its answer could not be verified.
USE_PASSWORD:
  status: 409
  redirect: true
  title: Sign in with your password
  detail: An account has this address, and the provider cannot prove that it is yours. Sign in as before, then link it.
