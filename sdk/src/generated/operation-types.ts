// Generated from openapi/ by `pnpm generate`. Do not edit.
import type { operations } from './api.ts'

export interface OperationTypes {
  register: {
    input: NonNullable<operations['register']['requestBody']>['content']['application/json']
    output: operations['register']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'FORBIDDEN' | 'ORIGIN_NOT_ALLOWED' | 'REGISTRATION_CLOSED' | 'EMAIL_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  getMe: {
    input: Record<string, never>
    output: operations['getMe']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updateMe: {
    input: NonNullable<operations['updateMe']['requestBody']>['content']['application/json']
    output: operations['updateMe']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deleteMe: {
    input: NonNullable<operations['deleteMe']['requestBody']>['content']['application/json']
    output: undefined
    code: 'MALFORMED_REQUEST' | 'INVALID_CREDENTIALS' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'LAST_OWNER' | 'LAST_ADMINISTRATOR' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  changePassword: {
    input: NonNullable<operations['changePassword']['requestBody']>['content']['application/json']
    output: undefined
    code: 'MALFORMED_REQUEST' | 'INVALID_CREDENTIALS' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  changeEmail: {
    input: NonNullable<operations['changeEmail']['requestBody']>['content']['application/json']
    output: operations['changeEmail']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'INVALID_CREDENTIALS' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'EMAIL_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  verifyEmail: {
    input: NonNullable<operations['verifyEmail']['requestBody']>['content']['application/json']
    output: operations['verifyEmail']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'LINK_INVALID' | 'EMAIL_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  resendVerification: {
    input: NonNullable<operations['resendVerification']['requestBody']>['content']['application/json']
    output: operations['resendVerification']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  requestPasswordReset: {
    input: NonNullable<operations['requestPasswordReset']['requestBody']>['content']['application/json']
    output: operations['requestPasswordReset']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  confirmPasswordReset: {
    input: NonNullable<operations['confirmPasswordReset']['requestBody']>['content']['application/json']
    output: operations['confirmPasswordReset']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'LINK_INVALID' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  secureAccount: {
    input: NonNullable<operations['secureAccount']['requestBody']>['content']['application/json']
    output: operations['secureAccount']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'LINK_INVALID' | 'EMAIL_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  login: {
    input: NonNullable<operations['login']['requestBody']>['content']['application/json']
    output: operations['login']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'INVALID_CREDENTIALS' | 'ACCOUNT_INACTIVE' | 'EMAIL_NOT_VERIFIED' | 'ORIGIN_NOT_ALLOWED' | 'SECOND_FACTOR_REQUIRED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  getSignInMethods: {
    input: Record<string, never>
    output: operations['getSignInMethods']['responses'][200]['content']['application/json']
    code: 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  reauthenticate: {
    input: NonNullable<operations['reauthenticate']['requestBody']>['content']['application/json']
    output: operations['reauthenticate']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'INVALID_CREDENTIALS' | 'CODE_INVALID' | 'PASSKEY_INVALID' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'NOT_CONFIGURED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  refresh: {
    input: NonNullable<operations['refresh']['requestBody']>['content']['application/json']
    output: operations['refresh']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'EMAIL_NOT_VERIFIED' | 'ORIGIN_NOT_ALLOWED' | 'REFRESH_SUPERSEDED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: 'STORAGE_FAILED' | 'REFRESH_DISABLED'
  }
  logout: {
    input: NonNullable<operations['logout']['requestBody']>['content']['application/json']
    output: undefined
    code: 'MALFORMED_REQUEST' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'ORIGIN_NOT_ALLOWED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: 'STORAGE_FAILED'
  }
  logoutAll: {
    input: Record<string, never>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listSessions: {
    input: NonNullable<operations['listSessions']['parameters']['query']>
    output: operations['listSessions']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  revokeSession: {
    input: NonNullable<operations['revokeSession']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  startTotp: {
    input: Record<string, never>
    output: operations['startTotp']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'EMAIL_NOT_VERIFIED' | 'REAUTHENTICATION_REQUIRED' | 'NOT_CONFIGURED' | 'SECOND_FACTOR_EXISTS' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  removeTotp: {
    input: Record<string, never>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  confirmTotp: {
    input: NonNullable<operations['confirmTotp']['requestBody']>['content']['application/json']
    output: operations['confirmTotp']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'CODE_INVALID' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'NOT_CONFIGURED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  renewRecoveryCodes: {
    input: Record<string, never>
    output: operations['renewRecoveryCodes']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'NOT_FOUND' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  verifySecondFactor: {
    input: NonNullable<operations['verifySecondFactor']['requestBody']>['content']['application/json']
    output: operations['verifySecondFactor']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'CODE_INVALID' | 'CHALLENGE_INVALID' | 'ORIGIN_NOT_ALLOWED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  createPasskey: {
    input: NonNullable<operations['createPasskey']['requestBody']>['content']['application/json']
    output: operations['createPasskey']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'PASSKEY_INVALID' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'NOT_CONFIGURED' | 'LIMIT_REACHED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listPasskeys: {
    input: NonNullable<operations['listPasskeys']['parameters']['query']>
    output: operations['listPasskeys']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  startPasskey: {
    input: Record<string, never>
    output: operations['startPasskey']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'EMAIL_NOT_VERIFIED' | 'REAUTHENTICATION_REQUIRED' | 'NOT_CONFIGURED' | 'LIMIT_REACHED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updatePasskey: {
    input: NonNullable<operations['updatePasskey']['parameters']['path']> & NonNullable<operations['updatePasskey']['requestBody']>['content']['application/json']
    output: operations['updatePasskey']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'NOT_FOUND' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deletePasskey: {
    input: NonNullable<operations['deletePasskey']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'NOT_FOUND' | 'LAST_SIGN_IN_METHOD' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  startPasskeyLogin: {
    input: Record<string, never>
    output: operations['startPasskeyLogin']['responses'][200]['content']['application/json']
    code: 'NOT_CONFIGURED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  loginWithPasskey: {
    input: NonNullable<operations['loginWithPasskey']['requestBody']>['content']['application/json']
    output: operations['loginWithPasskey']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'PASSKEY_INVALID' | 'ACCOUNT_INACTIVE' | 'ORIGIN_NOT_ALLOWED' | 'NOT_CONFIGURED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  requestEmailCode: {
    input: NonNullable<operations['requestEmailCode']['requestBody']>['content']['application/json']
    output: operations['requestEmailCode']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  loginWithEmailCode: {
    input: NonNullable<operations['loginWithEmailCode']['requestBody']>['content']['application/json']
    output: operations['loginWithEmailCode']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'CODE_INVALID' | 'ACCOUNT_INACTIVE' | 'ORIGIN_NOT_ALLOWED' | 'SECOND_FACTOR_REQUIRED' | 'REGISTRATION_CLOSED' | 'NOT_CONFIGURED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'ACCOUNT_LOCKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  exchangeCode: {
    input: NonNullable<operations['exchangeCode']['requestBody']>['content']['application/json']
    output: operations['exchangeCode']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'CODE_INVALID' | 'ACCOUNT_INACTIVE' | 'EMAIL_NOT_VERIFIED' | 'ORIGIN_NOT_ALLOWED' | 'SECOND_FACTOR_REQUIRED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  createIdentity: {
    input: NonNullable<operations['createIdentity']['requestBody']>['content']['application/json']
    output: operations['createIdentity']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'CODE_INVALID' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'LIMIT_REACHED' | 'IDENTITY_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listIdentities: {
    input: Record<string, never>
    output: operations['listIdentities']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  startProviderLink: {
    input: NonNullable<operations['startProviderLink']['requestBody']>['content']['application/json']
    output: operations['startProviderLink']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'EMAIL_NOT_VERIFIED' | 'REAUTHENTICATION_REQUIRED' | 'NOT_CONFIGURED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  unlinkIdentity: {
    input: NonNullable<operations['unlinkIdentity']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'REAUTHENTICATION_REQUIRED' | 'NOT_FOUND' | 'LAST_SIGN_IN_METHOD' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  createOrganization: {
    input: NonNullable<operations['createOrganization']['requestBody']>['content']['application/json']
    output: operations['createOrganization']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'LIMIT_REACHED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listOrganizations: {
    input: NonNullable<operations['listOrganizations']['parameters']['query']>
    output: operations['listOrganizations']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  acceptInvitation: {
    input: NonNullable<operations['acceptInvitation']['requestBody']>['content']['application/json']
    output: operations['acceptInvitation']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'LINK_INVALID' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'INVITATION_MISMATCH' | 'LIMIT_REACHED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  getOrganization: {
    input: NonNullable<operations['getOrganization']['parameters']['path']>
    output: operations['getOrganization']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updateOrganization: {
    input: NonNullable<operations['updateOrganization']['parameters']['path']> & NonNullable<operations['updateOrganization']['requestBody']>['content']['application/json']
    output: operations['updateOrganization']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deleteOrganization: {
    input: NonNullable<operations['deleteOrganization']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  switchOrganization: {
    input: NonNullable<operations['switchOrganization']['parameters']['path']>
    output: operations['switchOrganization']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  leaveOrganization: {
    input: NonNullable<operations['leaveOrganization']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'LAST_OWNER' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listMembers: {
    input: NonNullable<operations['listMembers']['parameters']['path']> & NonNullable<operations['listMembers']['parameters']['query']>
    output: operations['listMembers']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updateMember: {
    input: NonNullable<operations['updateMember']['parameters']['path']> & NonNullable<operations['updateMember']['requestBody']>['content']['application/json']
    output: operations['updateMember']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LAST_OWNER' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  removeMember: {
    input: NonNullable<operations['removeMember']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LAST_OWNER' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  createInvitation: {
    input: NonNullable<operations['createInvitation']['parameters']['path']> & NonNullable<operations['createInvitation']['requestBody']>['content']['application/json']
    output: operations['createInvitation']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'EMAIL_NOT_VERIFIED' | 'FORBIDDEN' | 'ALREADY_MEMBER' | 'LIMIT_REACHED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listInvitations: {
    input: NonNullable<operations['listInvitations']['parameters']['path']> & NonNullable<operations['listInvitations']['parameters']['query']>
    output: operations['listInvitations']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  revokeInvitation: {
    input: NonNullable<operations['revokeInvitation']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listUsers: {
    input: NonNullable<operations['listUsers']['parameters']['query']>
    output: operations['listUsers']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  createUser: {
    input: NonNullable<operations['createUser']['requestBody']>['content']['application/json']
    output: operations['createUser']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'EMAIL_EXISTS' | 'EXTERNAL_ID_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  getUser: {
    input: NonNullable<operations['getUser']['parameters']['path']>
    output: operations['getUser']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updateUser: {
    input: NonNullable<operations['updateUser']['parameters']['path']> & NonNullable<operations['updateUser']['requestBody']>['content']['application/json']
    output: operations['updateUser']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'EMAIL_EXISTS' | 'EXTERNAL_ID_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deleteUser: {
    input: NonNullable<operations['deleteUser']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LAST_OWNER' | 'LAST_ADMINISTRATOR' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deactivateUser: {
    input: NonNullable<operations['deactivateUser']['parameters']['path']>
    output: operations['deactivateUser']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LAST_ADMINISTRATOR' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  reactivateUser: {
    input: NonNullable<operations['reactivateUser']['parameters']['path']>
    output: operations['reactivateUser']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  unlockUser: {
    input: NonNullable<operations['unlockUser']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  resetSecondFactor: {
    input: NonNullable<operations['resetSecondFactor']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listUserSessions: {
    input: NonNullable<operations['listUserSessions']['parameters']['path']> & NonNullable<operations['listUserSessions']['parameters']['query']>
    output: operations['listUserSessions']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  revokeUserSessions: {
    input: NonNullable<operations['revokeUserSessions']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listUserPasskeys: {
    input: NonNullable<operations['listUserPasskeys']['parameters']['path']> & NonNullable<operations['listUserPasskeys']['parameters']['query']>
    output: operations['listUserPasskeys']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listUserIdentities: {
    input: NonNullable<operations['listUserIdentities']['parameters']['path']>
    output: operations['listUserIdentities']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listUserOrganizations: {
    input: NonNullable<operations['listUserOrganizations']['parameters']['path']> & NonNullable<operations['listUserOrganizations']['parameters']['query']>
    output: operations['listUserOrganizations']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  assignRole: {
    input: NonNullable<operations['assignRole']['parameters']['path']>
    output: operations['assignRole']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LIMIT_REACHED' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  unassignRole: {
    input: NonNullable<operations['unassignRole']['parameters']['path']>
    output: operations['unassignRole']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LAST_ADMINISTRATOR' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listRoles: {
    input: NonNullable<operations['listRoles']['parameters']['query']>
    output: operations['listRoles']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  createRole: {
    input: NonNullable<operations['createRole']['requestBody']>['content']['application/json']
    output: operations['createRole']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'ROLE_EXISTS' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updateRole: {
    input: NonNullable<operations['updateRole']['parameters']['path']> & NonNullable<operations['updateRole']['requestBody']>['content']['application/json']
    output: operations['updateRole']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'ROLE_EXISTS' | 'ROLE_PROTECTED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deleteRole: {
    input: NonNullable<operations['deleteRole']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'ROLE_PROTECTED' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listAllOrganizations: {
    input: NonNullable<operations['listAllOrganizations']['parameters']['query']>
    output: operations['listAllOrganizations']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  createOrganizationAsAdmin: {
    input: NonNullable<operations['createOrganizationAsAdmin']['requestBody']>['content']['application/json']
    output: operations['createOrganizationAsAdmin']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LIMIT_REACHED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  getOrganizationAsAdmin: {
    input: NonNullable<operations['getOrganizationAsAdmin']['parameters']['path']>
    output: operations['getOrganizationAsAdmin']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updateOrganizationAsAdmin: {
    input: NonNullable<operations['updateOrganizationAsAdmin']['parameters']['path']> & NonNullable<operations['updateOrganizationAsAdmin']['requestBody']>['content']['application/json']
    output: operations['updateOrganizationAsAdmin']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deleteOrganizationAsAdmin: {
    input: NonNullable<operations['deleteOrganizationAsAdmin']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  setOrganizationPlan: {
    input: NonNullable<operations['setOrganizationPlan']['parameters']['path']> & NonNullable<operations['setOrganizationPlan']['requestBody']>['content']['application/json']
    output: operations['setOrganizationPlan']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listMembersAsAdmin: {
    input: NonNullable<operations['listMembersAsAdmin']['parameters']['path']> & NonNullable<operations['listMembersAsAdmin']['parameters']['query']>
    output: operations['listMembersAsAdmin']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  setMemberAsAdmin: {
    input: NonNullable<operations['setMemberAsAdmin']['parameters']['path']> & NonNullable<operations['setMemberAsAdmin']['requestBody']>['content']['application/json']
    output: operations['setMemberAsAdmin']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LAST_OWNER' | 'LIMIT_REACHED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  removeMemberAsAdmin: {
    input: NonNullable<operations['removeMemberAsAdmin']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'LAST_OWNER' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listWebhooks: {
    input: NonNullable<operations['listWebhooks']['parameters']['query']>
    output: operations['listWebhooks']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  createWebhook: {
    input: NonNullable<operations['createWebhook']['requestBody']>['content']['application/json']
    output: operations['createWebhook']['responses'][201]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'LIMIT_REACHED' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  getWebhook: {
    input: NonNullable<operations['getWebhook']['parameters']['path']>
    output: operations['getWebhook']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  updateWebhook: {
    input: NonNullable<operations['updateWebhook']['parameters']['path']> & NonNullable<operations['updateWebhook']['requestBody']>['content']['application/json']
    output: operations['updateWebhook']['responses'][200]['content']['application/json']
    code: 'MALFORMED_REQUEST' | 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'PAYLOAD_TOO_LARGE' | 'UNSUPPORTED_MEDIA_TYPE' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  deleteWebhook: {
    input: NonNullable<operations['deleteWebhook']['parameters']['path']>
    output: undefined
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  rotateWebhookSecret: {
    input: NonNullable<operations['rotateWebhookSecret']['parameters']['path']>
    output: operations['rotateWebhookSecret']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listWebhookDeliveries: {
    input: NonNullable<operations['listWebhookDeliveries']['parameters']['path']> & NonNullable<operations['listWebhookDeliveries']['parameters']['query']>
    output: operations['listWebhookDeliveries']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  resendWebhookDelivery: {
    input: NonNullable<operations['resendWebhookDelivery']['parameters']['path']>
    output: operations['resendWebhookDelivery']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'NOT_FOUND' | 'WEBHOOK_OFF' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  listAuditEvents: {
    input: NonNullable<operations['listAuditEvents']['parameters']['query']>
    output: operations['listAuditEvents']['responses'][200]['content']['application/json']
    code: 'ACCOUNT_INACTIVE' | 'NOT_AUTHENTICATED' | 'TOKEN_EXPIRED' | 'TOKEN_INVALID' | 'TOKEN_REVOKED' | 'FORBIDDEN' | 'VALIDATION_ERROR' | 'RATE_LIMITED' | 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: OperationTypes['refresh']['code'] | 'STORAGE_FAILED'
  }
  getJwks: {
    input: Record<string, never>
    output: operations['getJwks']['responses'][200]['content']['application/json']
    code: 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  getOpenIdConfiguration: {
    input: Record<string, never>
    output: operations['getOpenIdConfiguration']['responses'][200]['content']['application/json']
    code: 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  getAuthorizationServerMetadata: {
    input: Record<string, never>
    output: operations['getAuthorizationServerMetadata']['responses'][200]['content']['application/json']
    code: 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  getHealth: {
    input: Record<string, never>
    output: operations['getHealth']['responses'][200]['content']['application/json']
    code: 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
  getReadiness: {
    input: Record<string, never>
    output: operations['getReadiness']['responses'][200]['content']['application/json']
    code: 'INTERNAL_ERROR' | 'UNAVAILABLE'
    sessionCode: never
  }
}
