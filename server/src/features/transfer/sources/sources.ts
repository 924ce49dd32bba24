import type { Values } from '../files/row.ts'
import { auth0 } from './auth0.ts'
import { betterAuth } from './better-auth.ts'
import { clerk } from './clerk.ts'
import { cognito } from './cognito.ts'
import { PLAIN, type Source } from './description.ts'
import { django } from './django.ts'
import { firebase } from './firebase.ts'
import { keycloak } from './keycloak.ts'
import { supabase } from './supabase.ts'
import { wordpress } from './wordpress.ts'

/** By their names after --from. */
export const SOURCES = {
  auth0,
  'better-auth': betterAuth,
  clerk,
  cognito,
  django,
  firebase,
  keycloak,
  supabase,
  wordpress,
  table: PLAIN,
} satisfies Record<string, Source>

export type SourceName = keyof typeof SOURCES

/** The first that most of a file's early rows are plainly of. */
export const recognise = (sample: Values[]): Source =>
  Object.values(SOURCES).find(
    ({ recognises }) => sample.filter(recognises).length > sample.length / 2,
  ) ?? PLAIN
