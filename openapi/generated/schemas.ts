// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '../runtime/checks.ts'

export const Problem = z.object({
  "type": z.string(is.expected("a string")).optional(),
  "title": z.string(is.expected("a string")),
  "status": z.int(is.expected("an integer")),
  "detail": z.string(is.expected("a string")),
  "code": z.string(is.expected("a string")),
  "request_id": z.string(is.expected("a string")),
  "challenge": z.string(is.expected("a string")).optional(),
  "methods": z.array(z.string(is.expected("a string")), is.expected("an array")).optional(),
  "errors": z.array(z.object({
    "field": z.string(is.expected("a string")),
    "message": z.string(is.expected("a string")),
  }, is.expected("an object")), is.expected("an array")).optional(),
}, is.expected("an object"))
export type Problem = z.output<typeof Problem>

export const OrganizationRole = z.literal(["member","admin","owner"], is.expected("one of member, admin, owner"))
export type OrganizationRole = z.output<typeof OrganizationRole>

export const Metadata = is.anyObject()
export type Metadata = z.output<typeof Metadata>

export const AccessTokenClaims = z.object({
  "iss": z.string(is.expected("a string")),
  "aud": z.string(is.expected("a string")),
  "sub": z.string(is.expected("a string")),
  "client_id": z.string(is.expected("a string")).optional(),
  "sid": z.string(is.expected("a string")),
  "jti": z.string(is.expected("a string")),
  "ver": z.int(is.expected("an integer")),
  "gen": z.int(is.expected("an integer")).optional(),
  "auth_time": z.int(is.expected("an integer")).optional(),
  "amr": z.array(z.string(is.expected("a string")), is.expected("an array")).optional(),
  "roles": z.array(z.string(is.expected("a string")), is.expected("an array")),
  "org": z.object({
    "id": z.string(is.expected("a string")),
    "role": OrganizationRole,
  }, is.expected("an object")).nullable(),
  "email_verified": z.boolean(is.expected("true or false")).optional(),
  "email": z.string(is.expected("a string")).optional(),
  "name": z.string(is.expected("a string")).nullable().optional(),
  "external_id": z.string(is.expected("a string")).nullable().optional(),
  "numeric_id": z.int(is.expected("an integer")).optional(),
  "app_metadata": Metadata.optional(),
  "omitted": z.array(z.string(is.expected("a string")), is.expected("an array")).optional(),
  "iat": z.int(is.expected("an integer")),
  "exp": z.int(is.expected("an integer")),
}, is.expected("an object"))
export type AccessTokenClaims = z.output<typeof AccessTokenClaims>

export const Email = z.string(is.expected("a string")).check(is.maxLength(254), z.regex(/^\s*[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+(\.[^\s.@"(),:;<>\[\]\\\p{Cc}\p{Cf}\p{Cs}]+)*@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+\s*$/u, "must be an email address"))
export type Email = z.output<typeof Email>

export const NewPassword = z.string(is.expected("a string")).check(is.minLength(8), is.maxLength(72), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, "must not contain control characters"))
export type NewPassword = z.output<typeof NewPassword>

export const PersonName = z.string(is.expected("a string")).check(is.maxLength(100), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, "must not contain control characters")).nullable()
export type PersonName = z.output<typeof PersonName>

export const OrganizationName = z.string(is.expected("a string")).check(is.maxLength(100), z.regex(/^(?=\s*\S)[^\p{Cc}\p{Cs}]*$/u, "must not be blank or contain control characters"))
export type OrganizationName = z.output<typeof OrganizationName>

export const MetadataChange = is.anyObject().nullable()
export type MetadataChange = z.output<typeof MetadataChange>

export const Token = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(4096))
export type Token = z.output<typeof Token>

export const Id = z.string(is.expected("a string")).check(z.regex(/^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/u, "must be a UUID"), z.guid("must be a UUID"), z.toLowerCase())
export type Id = z.output<typeof Id>

export const OptionalTime = z.string(is.expected("a string")).check(z.iso.datetime({ offset: true })).nullable()
export type OptionalTime = z.output<typeof OptionalTime>

export const Role = z.object({
  "id": Id,
  "name": z.string(is.expected("a string")),
  "description": z.string(is.expected("a string")),
}, is.expected("an object"))
export type Role = z.output<typeof Role>

export const Organization = z.object({
  "id": Id,
  "name": z.string(is.expected("a string")),
  "plan": z.string(is.expected("a string")),
  "role": OrganizationRole,
}, is.expected("an object"))
export type Organization = z.output<typeof Organization>

export const Time = z.string(is.expected("a string")).check(z.iso.datetime({ offset: true }))
export type Time = z.output<typeof Time>

export const User = z.object({
  "id": Id,
  "email": z.string(is.expected("a string")),
  "first_name": z.string(is.expected("a string")).nullable(),
  "last_name": z.string(is.expected("a string")).nullable(),
  "name": z.string(is.expected("a string")).nullable(),
  "is_active": z.boolean(is.expected("true or false")),
  "email_verified": z.boolean(is.expected("true or false")),
  "auth_provider": z.literal(["password","google"], is.expected("one of password, google")),
  "has_password": z.boolean(is.expected("true or false")).optional(),
  "second_factor": z.boolean(is.expected("true or false")).optional(),
  "external_id": z.string(is.expected("a string")).nullable().optional(),
  "user_metadata": Metadata.optional(),
  "app_metadata": Metadata.optional(),
  "last_login": OptionalTime,
  "roles": z.array(Role, is.expected("an array")),
  "organization": Organization.nullable(),
  "created_at": Time,
  "updated_at": OptionalTime,
}, is.expected("an object"))
export type User = z.output<typeof User>

export const Tokens = z.object({
  "access_token": z.string(is.expected("a string")),
  "refresh_token": z.string(is.expected("a string")).optional(),
  "token_type": z.literal(["bearer"], is.expected("one of bearer")),
  "expires_in": z.int(is.expected("an integer")),
}, is.expected("an object"))
export type Tokens = z.output<typeof Tokens>

export const Registration = z.object({
  "user": User,
  "tokens": Tokens.nullable(),
}, is.expected("an object"))
export type Registration = z.output<typeof Registration>

export const Password = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(1024))
export type Password = z.output<typeof Password>

export const Message = z.object({
  "message": z.string(is.expected("a string")),
}, is.expected("an object"))
export type Message = z.output<typeof Message>

export const TokenRequest = z.object({
  "token": Token,
}, is.expected("an object"))
export type TokenRequest = z.output<typeof TokenRequest>

export const EmailRequest = z.object({
  "email": Email,
}, is.expected("an object"))
export type EmailRequest = z.output<typeof EmailRequest>

export const SignIn = z.object({
  "user": User,
  "tokens": Tokens,
}, is.expected("an object"))
export type SignIn = z.output<typeof SignIn>

export const SignInMethods = z.object({
  "password": z.boolean(is.expected("true or false")),
  "email_code": z.boolean(is.expected("true or false")),
  "passkeys": z.boolean(is.expected("true or false")),
  "totp": z.boolean(is.expected("true or false")),
  "registration": z.literal(["open","invited","closed"], is.expected("one of open, invited, closed")),
  "providers": z.array(z.object({
    "id": z.string(is.expected("a string")),
    "name": z.string(is.expected("a string")),
  }, is.expected("an object")), is.expected("an array")),
}, is.expected("an object"))
export type SignInMethods = z.output<typeof SignInMethods>

export const Code = z.string(is.expected("a string")).check(is.minLength(1), is.maxLength(64))
export type Code = z.output<typeof Code>

export const Base64Url = z.string(is.expected("a string")).check(is.maxLength(16384), z.regex(/^[A-Za-z0-9_-]*$/u, "must be base64url"))
export type Base64Url = z.output<typeof Base64Url>

export const PasskeyAssertion = z.object({
  "id": Base64Url,
  "response": z.object({
    "clientDataJSON": Base64Url,
    "authenticatorData": Base64Url,
    "signature": Base64Url,
    "userHandle": Base64Url.nullable().optional(),
  }, is.expected("an object")),
}, is.expected("an object"))
export type PasskeyAssertion = z.output<typeof PasskeyAssertion>

export const Proof = z.object({
  "proof": z.string(is.expected("a string")),
}, is.expected("an object"))
export type Proof = z.output<typeof Proof>

export const RefreshTokenRequest = z.object({
  "refresh_token": Token.optional(),
}, is.expected("an object"))
export type RefreshTokenRequest = z.output<typeof RefreshTokenRequest>

export const Session = z.object({
  "id": Id,
  "user_agent": z.string(is.expected("a string")).nullable(),
  "ip_address": z.string(is.expected("a string")).nullable(),
  "created_at": Time,
  "last_used_at": Time,
  "current": z.boolean(is.expected("true or false")),
}, is.expected("an object"))
export type Session = z.output<typeof Session>

export const NextCursor = z.string(is.expected("a string")).nullable()
export type NextCursor = z.output<typeof NextCursor>

export const SessionPage = z.object({
  "items": z.array(Session, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type SessionPage = z.output<typeof SessionPage>

export const TotpSetup = z.object({
  "secret": z.string(is.expected("a string")),
  "uri": z.string(is.expected("a string")),
  "qr_svg": z.string(is.expected("a string")),
}, is.expected("an object"))
export type TotpSetup = z.output<typeof TotpSetup>

export const RecoveryCodes = z.object({
  "recovery_codes": z.array(z.string(is.expected("a string")), is.expected("an array")),
}, is.expected("an object"))
export type RecoveryCodes = z.output<typeof RecoveryCodes>

export const Passkey = z.object({
  "id": Id,
  "name": z.string(is.expected("a string")),
  "synced": z.boolean(is.expected("true or false")),
  "created_at": Time,
  "last_used_at": OptionalTime,
}, is.expected("an object"))
export type Passkey = z.output<typeof Passkey>

export const PasskeyPage = z.object({
  "items": z.array(Passkey, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type PasskeyPage = z.output<typeof PasskeyPage>

export const PasskeyRegistration = z.object({
  "id": Base64Url,
  "response": z.object({
    "clientDataJSON": Base64Url,
    "attestationObject": Base64Url,
  }, is.expected("an object")),
}, is.expected("an object"))
export type PasskeyRegistration = z.output<typeof PasskeyRegistration>

export const PasskeyName = z.string(is.expected("a string")).check(is.maxLength(100), z.regex(/^(?=\s*\S)[^\p{Cc}\p{Cs}]*$/u, "must not be blank or contain control characters"))
export type PasskeyName = z.output<typeof PasskeyName>

export const PasskeyCreationOptions = z.object({
  "challenge": Base64Url,
  "rp": z.object({
    "id": z.string(is.expected("a string")),
    "name": z.string(is.expected("a string")),
  }, is.expected("an object")),
  "user": z.object({
    "id": Base64Url,
    "name": z.string(is.expected("a string")),
    "displayName": z.string(is.expected("a string")),
  }, is.expected("an object")),
  "pubKeyCredParams": z.array(z.object({
    "type": z.literal(["public-key"], is.expected("one of public-key")),
    "alg": z.int(is.expected("an integer")),
  }, is.expected("an object")), is.expected("an array")),
  "timeout": z.int(is.expected("an integer")),
  "excludeCredentials": z.array(z.object({
    "type": z.literal(["public-key"], is.expected("one of public-key")),
    "id": Base64Url,
  }, is.expected("an object")), is.expected("an array")),
  "authenticatorSelection": z.object({
    "residentKey": z.literal(["required"], is.expected("one of required")),
    "requireResidentKey": z.boolean(is.expected("true or false")),
    "userVerification": z.literal(["required"], is.expected("one of required")),
  }, is.expected("an object")),
  "attestation": z.literal(["none"], is.expected("one of none")),
}, is.expected("an object"))
export type PasskeyCreationOptions = z.output<typeof PasskeyCreationOptions>

export const PasskeyRequestOptions = z.object({
  "challenge": Base64Url,
  "rpId": z.string(is.expected("a string")),
  "timeout": z.int(is.expected("an integer")),
  "userVerification": z.literal(["required"], is.expected("one of required")),
}, is.expected("an object"))
export type PasskeyRequestOptions = z.output<typeof PasskeyRequestOptions>

export const CodeChallenge = z.string(is.expected("a string")).check(z.regex(/^[A-Za-z0-9_-]{43}$/u, "must be a base64url SHA-256 hash"))
export type CodeChallenge = z.output<typeof CodeChallenge>

export const RedirectUri = z.string(is.expected("a string")).check(is.maxLength(1024))
export type RedirectUri = z.output<typeof RedirectUri>

export const CodeVerifier = z.string(is.expected("a string")).check(is.minLength(43), is.maxLength(128))
export type CodeVerifier = z.output<typeof CodeVerifier>

export const ProviderId = z.string(is.expected("a string")).check(is.maxLength(32))
export type ProviderId = z.output<typeof ProviderId>

export const Identity = z.object({
  "id": Id,
  "provider": ProviderId,
  "email": z.string(is.expected("a string")).nullable(),
  "created_at": Time,
}, is.expected("an object"))
export type Identity = z.output<typeof Identity>

export const IdentityList = z.object({
  "items": z.array(Identity, is.expected("an array")),
}, is.expected("an object"))
export type IdentityList = z.output<typeof IdentityList>

export const Linked = z.object({
  "user": User,
  "identity": Identity,
}, is.expected("an object"))
export type Linked = z.output<typeof Linked>

export const LinkStart = z.object({
  "url": z.string(is.expected("a string")),
}, is.expected("an object"))
export type LinkStart = z.output<typeof LinkStart>

export const OrganizationPage = z.object({
  "items": z.array(Organization, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type OrganizationPage = z.output<typeof OrganizationPage>

export const OrganizationRequest = z.object({
  "name": OrganizationName,
}, is.expected("an object"))
export type OrganizationRequest = z.output<typeof OrganizationRequest>

export const Member = z.object({
  "user_id": Id,
  "email": z.string(is.expected("a string")),
  "name": z.string(is.expected("a string")).nullable(),
  "role": OrganizationRole,
  "joined_at": Time,
}, is.expected("an object"))
export type Member = z.output<typeof Member>

export const MemberPage = z.object({
  "items": z.array(Member, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type MemberPage = z.output<typeof MemberPage>

export const Invitation = z.object({
  "id": Id,
  "email": z.string(is.expected("a string")),
  "role": OrganizationRole,
  "created_at": Time,
  "expires_at": Time,
}, is.expected("an object"))
export type Invitation = z.output<typeof Invitation>

export const InvitationPage = z.object({
  "items": z.array(Invitation, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type InvitationPage = z.output<typeof InvitationPage>

export const ShortText = z.string(is.expected("a string")).check(is.maxLength(255), z.regex(/^[^\p{Cc}\p{Cs}]*$/u, "must not contain control characters"))
export type ShortText = z.output<typeof ShortText>

export const ExternalId = z.string(is.expected("a string")).check(is.maxLength(255), z.regex(/^(?! )[^\p{Cc}\p{Cs}]+(?<! )$/u, "must not be empty, begin or end with a space, or contain control characters"))
export type ExternalId = z.output<typeof ExternalId>

export const UserPage = z.object({
  "items": z.array(User, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type UserPage = z.output<typeof UserPage>

export const RolePage = z.object({
  "items": z.array(Role, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type RolePage = z.output<typeof RolePage>

export const Slug = z.string(is.expected("a string")).check(is.maxLength(50), z.regex(/^[a-z0-9][a-z0-9_.:-]*$/u, "must be lower-case letters, digits and the signs _ . : -"))
export type Slug = z.output<typeof Slug>

export const OrganizationSummary = z.object({
  "id": Id,
  "name": z.string(is.expected("a string")),
  "plan": z.string(is.expected("a string")),
}, is.expected("an object"))
export type OrganizationSummary = z.output<typeof OrganizationSummary>

export const OrganizationSummaryPage = z.object({
  "items": z.array(OrganizationSummary, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type OrganizationSummaryPage = z.output<typeof OrganizationSummaryPage>

export const WebhookUrl = z.string(is.expected("a string")).check(is.maxLength(2048))
export type WebhookUrl = z.output<typeof WebhookUrl>

export const WebhookEventType = z.literal(["user.created","user.updated","user.deleted","organization.created","organization.updated","organization.deleted","member.added","member.updated","member.removed","role.updated","role.deleted"], is.expected("one of user.created, user.updated, user.deleted, organization.created, organization.updated, organization.deleted, member.added, member.updated, member.removed, role.updated, role.deleted"))
export type WebhookEventType = z.output<typeof WebhookEventType>

export const WebhookEventTypes = z.array(WebhookEventType, is.expected("an array")).min(1, "must list at least 1")
export type WebhookEventTypes = z.output<typeof WebhookEventTypes>

export const Webhook = z.object({
  "id": Id,
  "url": WebhookUrl,
  "events": WebhookEventTypes,
  "description": z.string(is.expected("a string")),
  "is_active": z.boolean(is.expected("true or false")),
  "created_at": Time,
}, is.expected("an object"))
export type Webhook = z.output<typeof Webhook>

export const WebhookPage = z.object({
  "items": z.array(Webhook, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type WebhookPage = z.output<typeof WebhookPage>

export const WebhookWithSecret = z.object({
  "id": Id,
  "url": WebhookUrl,
  "events": WebhookEventTypes,
  "description": z.string(is.expected("a string")),
  "is_active": z.boolean(is.expected("true or false")),
  "created_at": Time,
  "secret": z.string(is.expected("a string")),
}, is.expected("an object"))
export type WebhookWithSecret = z.output<typeof WebhookWithSecret>

export const DeliveryStatus = z.literal(["pending","delivered","failed"], is.expected("one of pending, delivered, failed"))
export type DeliveryStatus = z.output<typeof DeliveryStatus>

export const WebhookDelivery = z.object({
  "id": Id,
  "type": WebhookEventType,
  "body": z.string(is.expected("a string")),
  "status": DeliveryStatus,
  "attempts": z.int(is.expected("an integer")),
  "response_status": z.int(is.expected("an integer")).nullable(),
  "error": z.string(is.expected("a string")).nullable(),
  "created_at": Time,
  "last_attempt_at": OptionalTime,
}, is.expected("an object"))
export type WebhookDelivery = z.output<typeof WebhookDelivery>

export const WebhookDeliveryPage = z.object({
  "items": z.array(WebhookDelivery, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type WebhookDeliveryPage = z.output<typeof WebhookDeliveryPage>

export const AuditEventType = z.literal(["user.created","users.imported","user.updated","user.deleted","user.deactivated","user.reactivated","user.locked","user.unlocked","user.secured","email.verified","email.change_requested","email.changed","password.changed","password.reset_requested","password.reset","login.succeeded","login.failed","google.linked","identity.linked","identity.unlinked","second_factor.added","second_factor.removed","second_factor.reset","second_factor.failed","recovery_codes.renewed","recovery_code.used","passkey.added","passkey.removed","session.reauthenticated","session.ended","session.all_ended","session.reuse_detected","organization.created","organization.renamed","organization.deleted","organization.plan_changed","member.joined","member.role_changed","member.removed","invitation.created","invitation.revoked","role.created","role.updated","role.deleted","role.assigned","role.unassigned","admin.refused","service_key.created","service_key.revoked","webhook.created","webhook.updated","webhook.deleted","webhook.secret_rotated","webhook.resent","webhook.gone"], is.expected("one of user.created, users.imported, user.updated, user.deleted, user.deactivated, user.reactivated, user.locked, user.unlocked, user.secured, email.verified, email.change_requested, email.changed, password.changed, password.reset_requested, password.reset, login.succeeded, login.failed, google.linked, identity.linked, identity.unlinked, second_factor.added, second_factor.removed, second_factor.reset, second_factor.failed, recovery_codes.renewed, recovery_code.used, passkey.added, passkey.removed, session.reauthenticated, session.ended, session.all_ended, session.reuse_detected, organization.created, organization.renamed, organization.deleted, organization.plan_changed, member.joined, member.role_changed, member.removed, invitation.created, invitation.revoked, role.created, role.updated, role.deleted, role.assigned, role.unassigned, admin.refused, service_key.created, service_key.revoked, webhook.created, webhook.updated, webhook.deleted, webhook.secret_rotated, webhook.resent, webhook.gone"))
export type AuditEventType = z.output<typeof AuditEventType>

export const AuditEvent = z.object({
  "id": Id,
  "type": AuditEventType,
  "actor_id": z.string(is.expected("a string")).nullable(),
  "user_id": z.string(is.expected("a string")).nullable(),
  "organization_id": z.string(is.expected("a string")).nullable(),
  "ip_address": z.string(is.expected("a string")).nullable(),
  "detail": z.record(z.string(), z.string(is.expected("a string"))),
  "created_at": Time,
}, is.expected("an object"))
export type AuditEvent = z.output<typeof AuditEvent>

export const AuditEventPage = z.object({
  "items": z.array(AuditEvent, is.expected("an array")),
  "next_cursor": NextCursor,
}, is.expected("an object"))
export type AuditEventPage = z.output<typeof AuditEventPage>

export const Jwks = z.object({
  "keys": z.array(z.object({
    "kty": z.literal(["EC"], is.expected("one of EC")),
    "crv": z.literal(["P-256"], is.expected("one of P-256")),
    "x": z.string(is.expected("a string")),
    "y": z.string(is.expected("a string")),
    "kid": z.string(is.expected("a string")),
    "alg": z.literal(["ES256"], is.expected("one of ES256")),
    "use": z.literal(["sig"], is.expected("one of sig")),
  }, is.expected("an object")), is.expected("an array")),
}, is.expected("an object"))
export type Jwks = z.output<typeof Jwks>

export const IssuerMetadata = z.object({
  "issuer": z.string(is.expected("a string")),
  "jwks_uri": z.string(is.expected("a string")),
  "response_types_supported": z.array(z.string(is.expected("a string")), is.expected("an array")),
  "grant_types_supported": z.array(z.string(is.expected("a string")), is.expected("an array")),
  "subject_types_supported": z.array(z.string(is.expected("a string")), is.expected("an array")),
  "id_token_signing_alg_values_supported": z.array(z.string(is.expected("a string")), is.expected("an array")),
}, is.expected("an object"))
export type IssuerMetadata = z.output<typeof IssuerMetadata>

export const Health = z.object({
  "status": z.literal(["ok"], is.expected("one of ok")),
}, is.expected("an object"))
export type Health = z.output<typeof Health>

export const Membership = z.object({
  "organization_id": Id,
  "user_id": Id,
  "role": OrganizationRole,
}, is.expected("an object"))
export type Membership = z.output<typeof Membership>
