// Generated from openapi/ by `pnpm generate`. Do not edit.
import * as z from 'zod'
import * as is from '../runtime/checks.ts'
import * as schemas from './schemas.ts'

export const events = {
  'user.created': z.object({
    "type": z.literal(["user.created"], is.expected("one of user.created")),
    "timestamp": schemas.Time,
    "data": schemas.User,
  }, is.expected("an object")),
  'user.updated': z.object({
    "type": z.literal(["user.updated"], is.expected("one of user.updated")),
    "timestamp": schemas.Time,
    "data": schemas.User,
  }, is.expected("an object")),
  'user.deleted': z.object({
    "type": z.literal(["user.deleted"], is.expected("one of user.deleted")),
    "timestamp": schemas.Time,
    "data": schemas.User,
  }, is.expected("an object")),
  'organization.created': z.object({
    "type": z.literal(["organization.created"], is.expected("one of organization.created")),
    "timestamp": schemas.Time,
    "data": schemas.OrganizationSummary,
  }, is.expected("an object")),
  'organization.updated': z.object({
    "type": z.literal(["organization.updated"], is.expected("one of organization.updated")),
    "timestamp": schemas.Time,
    "data": schemas.OrganizationSummary,
  }, is.expected("an object")),
  'organization.deleted': z.object({
    "type": z.literal(["organization.deleted"], is.expected("one of organization.deleted")),
    "timestamp": schemas.Time,
    "data": schemas.OrganizationSummary,
  }, is.expected("an object")),
  'member.added': z.object({
    "type": z.literal(["member.added"], is.expected("one of member.added")),
    "timestamp": schemas.Time,
    "data": schemas.Membership,
  }, is.expected("an object")),
  'member.updated': z.object({
    "type": z.literal(["member.updated"], is.expected("one of member.updated")),
    "timestamp": schemas.Time,
    "data": schemas.Membership,
  }, is.expected("an object")),
  'member.removed': z.object({
    "type": z.literal(["member.removed"], is.expected("one of member.removed")),
    "timestamp": schemas.Time,
    "data": schemas.Membership,
  }, is.expected("an object")),
  'role.updated': z.object({
    "type": z.literal(["role.updated"], is.expected("one of role.updated")),
    "timestamp": schemas.Time,
    "data": schemas.Role,
  }, is.expected("an object")),
  'role.deleted': z.object({
    "type": z.literal(["role.deleted"], is.expected("one of role.deleted")),
    "timestamp": schemas.Time,
    "data": schemas.Role,
  }, is.expected("an object")),
}

export type EventData<Type extends schemas.WebhookEventType> = z.output<(typeof events)[Type]>['data']
