// Generated from openapi/ by `pnpm generate`. Do not edit.
export interface paths {
    "/api/v1/auth/register": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Create an account
         * @description Signs the user in and mails a verification link. `organization_name` also creates an organization that the user owns, unless registration is by invitation.
         */
        post: operations["register"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the signed-in user */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change names and metadata
         * @description A name that is left out stays as it is; null clears it.
         */
        patch: operations["updateMe"];
        trace?: never;
    };
    "/api/v1/auth/me/delete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Delete the account
         * @description Also deletes the organizations that have no other member. It asks for the password. An account with no password leaves it out, and must have signed in within five minutes.
         */
        post: operations["deleteMe"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change the password
         * @description Ends the other sessions. It asks for the current password. An account with no password leaves it out, and must have signed in within five minutes. Send the session's newest access token: an older one means that someone else has refreshed, and ends this session too.
         */
        post: operations["changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/email/change": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change the email address
         * @description Mails a link to the new address and tells the old one. The change takes effect through verifyEmail. It asks for the password. An account with no password leaves it out, and must have signed in within five minutes.
         */
        post: operations["changeEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/verify-email": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Verify an email address
         * @description Takes the token of a verification or email-change link, once, within 24 hours.
         */
        post: operations["verifyEmail"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/verify-email/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Send the verification link again */
        post: operations["resendVerification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password-reset/request": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Ask for a password reset link */
        post: operations["requestPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/password-reset/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Set a new password with a reset link
         * @description Takes the token once, within an hour. Verifies the address, unlocks the account and ends all its sessions. Passkeys and linked accounts are removed. A second factor stays.
         */
        post: operations["confirmPasswordReset"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/secure-account": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take an account back with the link of a security notice
         * @description Takes the token once, within seven days. Moves the account back to the address that the link was sent to, removes its password, ends every other way in, and mails a reset link. An account that moves back loses the memberships and roles that it gained meanwhile. A second factor stays.
         */
        post: operations["secureAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Sign in with a password */
        post: operations["login"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/methods": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the ways to sign in that are on */
        get: operations["getSignInMethods"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/reauthenticate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Prove again who you are
         * @description Takes one of `password`, `email_code` and `passkey`. A user with a second factor adds its `code` to either of the first two. The session's next access token has a new `auth_time` and `amr`.
         */
        post: operations["reauthenticate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/refresh": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Exchange a refresh token for new tokens
         * @description A refresh token works once. Sent again with the same `Idempotency-Key`, it gets the same successor for as long as that is unused and unexpired. Any other second use ends the session.
         */
        post: operations["refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/logout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End one session
         * @description Takes the refresh token, or else the bearer token. Other devices stay signed in.
         */
        post: operations["logout"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/logout-all": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** End every session */
        post: operations["logoutAll"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the live sessions, newest first */
        get: operations["listSessions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/sessions/{session_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** End one of your sessions */
        delete: operations["revokeSession"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/totp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin to add an authenticator app
         * @description Nothing changes until the same session calls confirmTotp, within 15 minutes.
         */
        post: operations["startTotp"];
        /** Remove the authenticator app and the recovery codes */
        delete: operations["removeTotp"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/totp/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn the second factor on
         * @description Takes the app's current code. Ends the other sessions.
         */
        post: operations["confirmTotp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/recovery-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Replace the recovery codes */
        post: operations["renewRecoveryCodes"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/second-factor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a sign-in with the second factor
         * @description Takes the `challenge` of a SECOND_FACTOR_REQUIRED, which lasts five minutes and gives one session, and the app's code or a recovery code.
         */
        post: operations["verifySecondFactor"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/passkeys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List your passkeys, oldest first */
        get: operations["listPasskeys"];
        put?: never;
        /**
         * Add a passkey
         * @description Takes the answer to this session's startPasskey.
         */
        post: operations["createPasskey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/passkeys/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Begin to add a passkey */
        post: operations["startPasskey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/passkeys/{passkey_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Remove a passkey */
        delete: operations["deletePasskey"];
        options?: never;
        head?: never;
        /** Rename a passkey */
        patch: operations["updatePasskey"];
        trace?: never;
    };
    "/api/v1/auth/passkey-login/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin a sign-in with a passkey
         * @description Also begins a reauthenticate with one. It stores nothing, so every sign-in page may call it.
         */
        post: operations["startPasskeyLogin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/passkey-login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a passkey
         * @description The passkey must have verified its user, and then no second factor is asked for.
         */
        post: operations["loginWithPasskey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/email-code/request": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for a code by mail
         * @description The code lasts ten minutes and replaces any earlier one. Where sign-in by code is off, only a user without a password gets one, for reauthenticate.
         */
        post: operations["requestEmailCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/email-code/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a mailed code
         * @description Creates the account if there is none. An account whose address was never verified loses its password and sessions, which may be a stranger's.
         */
        post: operations["loginWithEmailCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/google": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Begin a Google sign-in
         * @description Send the browser here. It comes back to `redirect_uri` with `?code=` for exchangeCode, or with `?error=`.
         */
        get: operations["startGoogleLogin"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/google/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Where Google sends the browser back */
        get: operations["googleCallback"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/exchange": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a sign-in with a provider
         * @description The code works once, within a minute. A wrong verifier spends it too.
         */
        post: operations["exchangeCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/providers/{provider}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Begin a sign-in with a provider
         * @description Send the browser here. It comes back to `redirect_uri` with `?code=` for exchangeCode, or with `?error=`. Google answers at its own callback, with its own codes.
         */
        get: operations["startProviderLogin"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/providers/{provider}/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Where a provider sends the browser back
         * @description Apple posts these parameters as a form. That is answered with a 303 to here, because a POST from another site does not carry the flow's cookie.
         */
        get: operations["providerCallback"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List your accounts at providers, oldest first */
        get: operations["listIdentities"];
        put?: never;
        /**
         * Finish linking an account at a provider
         * @description Takes the `link_code` once, within a minute, and only in the session that called startProviderLink.
         */
        post: operations["createIdentity"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/identities/link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin to link an account at a provider
         * @description The browser comes back to `redirect_uri` with `?link_code=` for createIdentity, or with `?error=`.
         */
        post: operations["startProviderLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/auth/identities/{identity_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Unlink an account at a provider */
        delete: operations["unlinkIdentity"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organizations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List your organizations, oldest first */
        get: operations["listOrganizations"];
        put?: never;
        /**
         * Create an organization
         * @description The caller owns it, on the plan "free". It becomes active if the session has no active organization. Where registration is by invitation, only administrators may.
         */
        post: operations["createOrganization"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organizations/join": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Join an organization by invitation
         * @description The invitation must be for the caller's address. The organization becomes active if the session has no active organization.
         */
        post: operations["acceptInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organizations/{organization_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get an organization */
        get: operations["getOrganization"];
        put?: never;
        post?: never;
        /** Delete an organization */
        delete: operations["deleteOrganization"];
        options?: never;
        head?: never;
        /** Rename an organization */
        patch: operations["updateOrganization"];
        trace?: never;
    };
    "/api/v1/organizations/{organization_id}/switch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make an organization the session's active one
         * @description Access tokens name it from the next refresh on. The SDK sees to that.
         */
        post: operations["switchOrganization"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organizations/{organization_id}/leave": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Leave an organization */
        post: operations["leaveOrganization"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organizations/{organization_id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the members */
        get: operations["listMembers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organizations/{organization_id}/members/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a member
         * @description Nobody removes a member who is above them.
         */
        delete: operations["removeMember"];
        options?: never;
        head?: never;
        /**
         * Change a member's role
         * @description Nobody grants a role above their own, or changes a member who is above them.
         */
        patch: operations["updateMember"];
        trace?: never;
    };
    "/api/v1/organizations/{organization_id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the open invitations, oldest first */
        get: operations["listInvitations"];
        put?: never;
        /**
         * Invite someone by mail
         * @description The link lasts seven days and replaces an earlier one to that address. The role cannot be above the caller's.
         */
        post: operations["createInvitation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organizations/{organization_id}/invitations/{invitation_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Withdraw an invitation */
        delete: operations["revokeInvitation"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search and list users */
        get: operations["listUsers"];
        put?: never;
        /**
         * Create a user
         * @description Whatever the registration policy. Without a `password`, the user gets a mail to choose one. With one, an address that is not verified gets a link to verify it.
         */
        post: operations["createUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a user */
        get: operations["getUser"];
        put?: never;
        post?: never;
        /**
         * Delete a user
         * @description Also deletes the organizations that have no other member. Administrators cannot delete themselves here.
         */
        delete: operations["deleteUser"];
        options?: never;
        head?: never;
        /**
         * Change a user
         * @description What is left out stays. A new `password` is a reset: it ends the user's sessions, and removes their passkeys and identities. A new `email` holds at once, and is unverified unless `email_verified` is true. Administrators cannot change these three for themselves.
         */
        patch: operations["updateUser"];
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/deactivate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deactivate a user
         * @description Ends the user's sessions. Administrators cannot deactivate themselves.
         */
        post: operations["deactivateUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/reactivate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Reactivate a user */
        post: operations["reactivateUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/unlock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Forget a user's wrong passwords and codes */
        post: operations["unlockUser"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/second-factor": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Remove a user's second factor and passkeys
         * @description For a lost phone. It also ends the user's sessions, and tells them by mail. Administrators cannot do this to themselves.
         */
        delete: operations["resetSecondFactor"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a user's sessions, newest first */
        get: operations["listUserSessions"];
        put?: never;
        post?: never;
        /** End all of a user's sessions */
        delete: operations["revokeUserSessions"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/passkeys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a user's passkeys */
        get: operations["listUserPasskeys"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/identities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a user's accounts at providers */
        get: operations["listUserIdentities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/organizations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a user's organizations, oldest first */
        get: operations["listUserOrganizations"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/users/{user_id}/roles/{role_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Give a user a role */
        put: operations["assignRole"];
        post?: never;
        /**
         * Take a role from a user
         * @description Administrators cannot take the admin role from themselves.
         */
        delete: operations["unassignRole"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the global roles, oldest first */
        get: operations["listRoles"];
        put?: never;
        /** Create a global role */
        post: operations["createRole"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/roles/{role_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Delete a global role */
        delete: operations["deleteRole"];
        options?: never;
        head?: never;
        /** Change a global role */
        patch: operations["updateRole"];
        trace?: never;
    };
    "/api/v1/admin/organizations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Search and list every organization */
        get: operations["listAllOrganizations"];
        put?: never;
        /** Create an organization for a user */
        post: operations["createOrganizationAsAdmin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/organizations/{organization_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get any organization */
        get: operations["getOrganizationAsAdmin"];
        put?: never;
        post?: never;
        /** Delete any organization */
        delete: operations["deleteOrganizationAsAdmin"];
        options?: never;
        head?: never;
        /** Rename any organization */
        patch: operations["updateOrganizationAsAdmin"];
        trace?: never;
    };
    "/api/v1/admin/organizations/{organization_id}/plan": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Set an organization's plan */
        put: operations["setOrganizationPlan"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/organizations/{organization_id}/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List any organization's members */
        get: operations["listMembersAsAdmin"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/organizations/{organization_id}/members/{user_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /** Add a member to any organization, or change a member's role */
        put: operations["setMemberAsAdmin"];
        post?: never;
        /** Remove a member from any organization */
        delete: operations["removeMemberAsAdmin"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the webhooks, oldest first */
        get: operations["listWebhooks"];
        put?: never;
        /** Have events sent to a URL */
        post: operations["createWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{webhook_id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get a webhook */
        get: operations["getWebhook"];
        put?: never;
        post?: never;
        /** Delete a webhook */
        delete: operations["deleteWebhook"];
        options?: never;
        head?: never;
        /**
         * Change a webhook, or turn it off or on
         * @description What happens while it is off is never sent to it.
         */
        patch: operations["updateWebhook"];
        trace?: never;
    };
    "/api/v1/admin/webhooks/{webhook_id}/secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a webhook's secret
         * @description For a day, deliveries are signed with the one before it too.
         */
        post: operations["rotateWebhookSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{webhook_id}/deliveries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List a webhook's deliveries of the last 30 days, newest first */
        get: operations["listWebhookDeliveries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/webhooks/{webhook_id}/deliveries/{delivery_id}/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a delivery again
         * @description It keeps its id and its body, and has three days of tries again.
         */
        post: operations["resendWebhookDelivery"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/admin/audit-events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Read the audit log, newest first */
        get: operations["listAuditEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/jwks.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the public keys that verify access tokens */
        get: operations["getJwks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/openid-configuration": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the issuer's metadata, where OpenID Connect libraries look for it */
        get: operations["getOpenIdConfiguration"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/oauth-authorization-server": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the issuer's metadata, where RFC 8414 puts it */
        get: operations["getAuthorizationServerMetadata"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the process is alive */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Whether the server can reach its database */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface webhooks {
    "user.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A user was created, other than by an import */
        post: operations["onUserCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A user's fields, password, second factor or roles changed */
        post: operations["onUserUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "user.deleted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A user was deleted */
        post: operations["onUserDeleted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "organization.created": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An organization was created */
        post: operations["onOrganizationCreated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "organization.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An organization's name or plan changed */
        post: operations["onOrganizationUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "organization.deleted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** An organization was deleted, and its memberships with it */
        post: operations["onOrganizationDeleted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "member.added": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A user became a member of an organization */
        post: operations["onMemberAdded"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "member.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A member's role changed */
        post: operations["onMemberUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "member.removed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A member left, was removed or was deleted */
        post: operations["onMemberRemoved"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "role.updated": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A global role was renamed or described anew. Its holders get no events of their own */
        post: operations["onRoleUpdated"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "role.deleted": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** A global role was deleted. Its holders get no events of their own */
        post: operations["onRoleDeleted"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export interface components {
    schemas: {
        /** @description An error, as in RFC 9457. Programs should look at `code`. */
        Problem: Problem;
        /** @description The payload of an access token. Its header has `typ` "at+jwt", `alg` "ES256" and a `kid`. */
        AccessTokenClaims: AccessTokenClaims;
        /**
         * @description Trimmed, NFC-normalised and lower-cased before use. An international domain is the same in either spelling.
         * @example ada@example.com
         */
        Email: string;
        /**
         * Format: password
         * @description NFC-normalised, never trimmed or cut. It must not be a commonly used password.
         * @example correct horse battery
         */
        NewPassword: string;
        /**
         * @description Trimmed and NFC-normalised. An empty name is stored as null.
         * @example Ada
         */
        PersonName: string | null;
        /**
         * @description Trimmed and NFC-normalised.
         * @example Analytical Engines
         */
        OrganizationName: string;
        /** @description Each key replaces the stored one of its name, and a null value removes it. Null removes all. The result may be 8 levels deep, and as JSON 8,192 bytes for `user_metadata` and 2,048 for `app_metadata`. */
        MetadataChange: {
            [key: string]: unknown;
        } | null;
        /** @example hR3v0n6yJm1cQe8ZkT5uXw2aLs9dPb4fGi7oNq0rVtY */
        Token: string;
        /**
         * Format: uuid
         * @example 019b3f6e-5a10-7c42-9d1e-3f8a2b7c6d50
         */
        Id: string;
        Metadata: {
            [key: string]: unknown;
        };
        /**
         * Format: date-time
         * @example 2026-01-15T09:30:00.000Z
         */
        OptionalTime: string | null;
        Role: Role;
        /** @enum {string} */
        OrganizationRole: "member" | "admin" | "owner";
        /** @description An organization, with the user's role in it. */
        Organization: Organization;
        /**
         * Format: date-time
         * @example 2026-01-15T09:30:00.000Z
         */
        Time: string;
        User: User;
        Tokens: Tokens;
        Registration: Registration;
        /**
         * Format: password
         * @description An existing password, as typed.
         * @example correct horse battery
         */
        Password: string;
        Message: Message;
        TokenRequest: TokenRequest;
        EmailRequest: EmailRequest;
        SignIn: SignIn;
        SignInMethods: SignInMethods;
        /**
         * @description As typed. Spaces, dashes and letter case do not matter.
         * @example 123456
         */
        Code: string;
        /** @example a2V5dHVybg */
        Base64Url: string;
        /** @description What `navigator.credentials.get` gave, as JSON. */
        PasskeyAssertion: PasskeyAssertion;
        Proof: Proof;
        RefreshTokenRequest: RefreshTokenRequest;
        Session: Session;
        /**
         * @description Pass it as `cursor` for the next page. Null on the last page.
         * @example null
         */
        NextCursor: string | null;
        SessionPage: SessionPage;
        TotpSetup: TotpSetup;
        RecoveryCodes: RecoveryCodes;
        Passkey: Passkey;
        PasskeyPage: PasskeyPage;
        /** @description What `navigator.credentials.create` gave, as JSON. */
        PasskeyRegistration: PasskeyRegistration;
        /**
         * @description Trimmed and NFC-normalised.
         * @example Work laptop
         */
        PasskeyName: string;
        PasskeyCreationOptions: PasskeyCreationOptions;
        PasskeyRequestOptions: PasskeyRequestOptions;
        /**
         * @description The base64url SHA-256 hash of a verifier that the app keeps.
         * @example E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM
         */
        CodeChallenge: string;
        /**
         * @description A URL on an allowed origin, or one of KEYTURN_ALLOWED_REDIRECTS. By default the app's `/auth/callback`.
         * @example https://app.example.com/auth/callback
         */
        RedirectUri: string;
        /** @example dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk */
        CodeVerifier: string;
        /**
         * @description An `id` among the providers of getSignInMethods.
         * @example github
         */
        ProviderId: string;
        /** @description An account at a provider, which signs its user in. */
        Identity: Identity;
        IdentityList: IdentityList;
        Linked: Linked;
        LinkStart: LinkStart;
        OrganizationPage: OrganizationPage;
        OrganizationRequest: OrganizationRequest;
        Member: Member;
        MemberPage: MemberPage;
        Invitation: Invitation;
        InvitationPage: InvitationPage;
        /** @example Answers support requests */
        ShortText: string;
        /**
         * @description Unique, and compared exactly.
         * @example cus_4711
         */
        ExternalId: string;
        UserPage: UserPage;
        RolePage: RolePage;
        /** @example support */
        Slug: string;
        OrganizationSummary: OrganizationSummary;
        OrganizationSummaryPage: OrganizationSummaryPage;
        /**
         * @description An https URL on a public host, or any on one of KEYTURN_WEBHOOK_ALLOWED_HOSTS.
         * @example https://api.example.com/webhooks/keyturn
         */
        WebhookUrl: string;
        /**
         * @description Later releases may add types. A webhook gets only those that it lists.
         * @enum {string}
         */
        WebhookEventType: "user.created" | "user.updated" | "user.deleted" | "organization.created" | "organization.updated" | "organization.deleted" | "member.added" | "member.updated" | "member.removed" | "role.updated" | "role.deleted";
        WebhookEventTypes: components["schemas"]["WebhookEventType"][];
        Webhook: Webhook;
        WebhookPage: WebhookPage;
        WebhookWithSecret: WebhookWithSecret;
        /** @enum {string} */
        DeliveryStatus: "pending" | "delivered" | "failed";
        /** @description One event on its way to one webhook. Its id is sent as `webhook-id`. */
        WebhookDelivery: WebhookDelivery;
        WebhookDeliveryPage: WebhookDeliveryPage;
        /**
         * @description Later releases may add types.
         * @enum {string}
         */
        AuditEventType: "user.created" | "users.imported" | "user.updated" | "user.deleted" | "user.deactivated" | "user.reactivated" | "user.locked" | "user.unlocked" | "user.secured" | "email.verified" | "email.change_requested" | "email.changed" | "password.changed" | "password.reset_requested" | "password.reset" | "login.succeeded" | "login.failed" | "google.linked" | "identity.linked" | "identity.unlinked" | "second_factor.added" | "second_factor.removed" | "second_factor.reset" | "second_factor.failed" | "recovery_codes.renewed" | "recovery_code.used" | "passkey.added" | "passkey.removed" | "session.reauthenticated" | "session.ended" | "session.all_ended" | "session.reuse_detected" | "organization.created" | "organization.renamed" | "organization.deleted" | "organization.plan_changed" | "member.joined" | "member.role_changed" | "member.removed" | "invitation.created" | "invitation.revoked" | "role.created" | "role.updated" | "role.deleted" | "role.assigned" | "role.unassigned" | "admin.refused" | "service_key.created" | "service_key.revoked" | "webhook.created" | "webhook.updated" | "webhook.deleted" | "webhook.secret_rotated" | "webhook.resent" | "webhook.gone";
        AuditEvent: AuditEvent;
        AuditEventPage: AuditEventPage;
        Jwks: Jwks;
        /** @description Enough for a verifier to find the keys. Keyturn has no OAuth endpoints and issues no ID tokens. */
        IssuerMetadata: IssuerMetadata;
        Health: Health;
        Membership: Membership;
    };
    responses: {
        /** @description `MALFORMED_REQUEST`: The request body is not valid JSON. */
        MALFORMED_REQUEST: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "MALFORMED_REQUEST";
                };
            };
        };
        /**
         * @description `FORBIDDEN`: Your role does not allow this.
         *
         *     `ORIGIN_NOT_ALLOWED`: The cookie transport needs an Origin header that is listed in KEYTURN_ALLOWED_ORIGINS.
         *
         *     `REGISTRATION_CLOSED`: New accounts cannot be made here.
         */
        "FORBIDDEN-ORIGIN_NOT_ALLOWED-REGISTRATION_CLOSED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "FORBIDDEN" | "ORIGIN_NOT_ALLOWED" | "REGISTRATION_CLOSED";
                };
            };
        };
        /** @description `EMAIL_EXISTS`: An account with this email address already exists. */
        EMAIL_EXISTS: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "EMAIL_EXISTS";
                };
            };
        };
        /** @description `PAYLOAD_TOO_LARGE`: The request body is larger than 64 KiB. */
        PAYLOAD_TOO_LARGE: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "PAYLOAD_TOO_LARGE";
                };
            };
        };
        /** @description `UNSUPPORTED_MEDIA_TYPE`: The request body must be sent as application/json. */
        UNSUPPORTED_MEDIA_TYPE: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNSUPPORTED_MEDIA_TYPE";
                };
            };
        };
        /** @description `VALIDATION_ERROR`: Some fields are missing or invalid. */
        VALIDATION_ERROR: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "VALIDATION_ERROR";
                };
            };
        };
        /** @description `RATE_LIMITED`: There were too many requests. Wait before you try again. */
        RATE_LIMITED: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After": number;
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "RATE_LIMITED";
                };
            };
        };
        /** @description `INTERNAL_ERROR`: The server failed. Its log has the cause under this request id. */
        INTERNAL_ERROR: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INTERNAL_ERROR";
                };
            };
        };
        /** @description `UNAVAILABLE`: The server is overloaded or cannot reach a service that it needs. Try again shortly. */
        UNAVAILABLE: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After": number;
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "UNAVAILABLE";
                };
            };
        };
        /** @description `ACCOUNT_INACTIVE`: This account has been deactivated. */
        ACCOUNT_INACTIVE: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ACCOUNT_INACTIVE";
                };
            };
        };
        /**
         * @description `NOT_AUTHENTICATED`: This operation needs a token, and none was sent.
         *
         *     `TOKEN_EXPIRED`: The token has expired.
         *
         *     `TOKEN_INVALID`: The token was not issued by this server for this purpose.
         *
         *     `TOKEN_REVOKED`: The session of this token has ended.
         */
        "NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_AUTHENTICATED" | "TOKEN_EXPIRED" | "TOKEN_INVALID" | "TOKEN_REVOKED";
                };
            };
        };
        /**
         * @description `INVALID_CREDENTIALS`: The email address or password is wrong.
         *
         *     `NOT_AUTHENTICATED`: This operation needs a token, and none was sent.
         *
         *     `TOKEN_EXPIRED`: The token has expired.
         *
         *     `TOKEN_INVALID`: The token was not issued by this server for this purpose.
         *
         *     `TOKEN_REVOKED`: The session of this token has ended.
         */
        "INVALID_CREDENTIALS-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INVALID_CREDENTIALS" | "NOT_AUTHENTICATED" | "TOKEN_EXPIRED" | "TOKEN_INVALID" | "TOKEN_REVOKED";
                };
            };
        };
        /**
         * @description `ACCOUNT_INACTIVE`: This account has been deactivated.
         *
         *     `REAUTHENTICATION_REQUIRED`: Confirm that it is you, then try again.
         */
        "ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ACCOUNT_INACTIVE" | "REAUTHENTICATION_REQUIRED";
                };
            };
        };
        /**
         * @description `LAST_OWNER`: An organization needs an owner. Make another member an owner, or delete the organization.
         *
         *     `LAST_ADMINISTRATOR`: This is the only active administrator. Give the admin role to another user first.
         */
        "LAST_OWNER-LAST_ADMINISTRATOR": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LAST_OWNER" | "LAST_ADMINISTRATOR";
                };
            };
        };
        /** @description `ACCOUNT_LOCKED`: There were too many wrong passwords. Wait, or reset the password. */
        ACCOUNT_LOCKED: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After": number;
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ACCOUNT_LOCKED";
                };
            };
        };
        /**
         * @description `MALFORMED_REQUEST`: The request body is not valid JSON.
         *
         *     `LINK_INVALID`: This link is unknown, has been used or has expired.
         */
        "MALFORMED_REQUEST-LINK_INVALID": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "MALFORMED_REQUEST" | "LINK_INVALID";
                };
            };
        };
        /**
         * @description `INVALID_CREDENTIALS`: The email address or password is wrong.
         *
         *     `ACCOUNT_INACTIVE`: This account has been deactivated.
         */
        "INVALID_CREDENTIALS-ACCOUNT_INACTIVE": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INVALID_CREDENTIALS" | "ACCOUNT_INACTIVE";
                };
            };
        };
        /**
         * @description `EMAIL_NOT_VERIFIED`: Verify your email address before you sign in.
         *
         *     `ORIGIN_NOT_ALLOWED`: The cookie transport needs an Origin header that is listed in KEYTURN_ALLOWED_ORIGINS.
         *
         *     `SECOND_FACTOR_REQUIRED`: This account also needs the code of its authenticator app.
         */
        "EMAIL_NOT_VERIFIED-ORIGIN_NOT_ALLOWED-SECOND_FACTOR_REQUIRED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "EMAIL_NOT_VERIFIED" | "ORIGIN_NOT_ALLOWED" | "SECOND_FACTOR_REQUIRED";
                };
            };
        };
        /**
         * @description `INVALID_CREDENTIALS`: The email address or password is wrong.
         *
         *     `CODE_INVALID`: This code is wrong, has been used or has expired.
         *
         *     `PASSKEY_INVALID`: This passkey is not known here, or its answer could not be verified.
         *
         *     `NOT_AUTHENTICATED`: This operation needs a token, and none was sent.
         *
         *     `TOKEN_EXPIRED`: The token has expired.
         *
         *     `TOKEN_INVALID`: The token was not issued by this server for this purpose.
         *
         *     `TOKEN_REVOKED`: The session of this token has ended.
         */
        "INVALID_CREDENTIALS-CODE_INVALID-PASSKEY_INVALID-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "INVALID_CREDENTIALS" | "CODE_INVALID" | "PASSKEY_INVALID" | "NOT_AUTHENTICATED" | "TOKEN_EXPIRED" | "TOKEN_INVALID" | "TOKEN_REVOKED";
                };
            };
        };
        /** @description `NOT_CONFIGURED`: This way to sign in is not turned on at the server. */
        NOT_CONFIGURED: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_CONFIGURED";
                };
            };
        };
        /**
         * @description `EMAIL_NOT_VERIFIED`: Verify your email address before you sign in.
         *
         *     `ORIGIN_NOT_ALLOWED`: The cookie transport needs an Origin header that is listed in KEYTURN_ALLOWED_ORIGINS.
         */
        "EMAIL_NOT_VERIFIED-ORIGIN_NOT_ALLOWED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "EMAIL_NOT_VERIFIED" | "ORIGIN_NOT_ALLOWED";
                };
            };
        };
        /** @description `REFRESH_SUPERSEDED`: This refresh was already carried out and a later one has followed. Use the newest token. */
        REFRESH_SUPERSEDED: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "REFRESH_SUPERSEDED";
                };
            };
        };
        /**
         * @description `NOT_AUTHENTICATED`: This operation needs a token, and none was sent.
         *
         *     `TOKEN_EXPIRED`: The token has expired.
         *
         *     `TOKEN_INVALID`: The token was not issued by this server for this purpose.
         */
        "NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_AUTHENTICATED" | "TOKEN_EXPIRED" | "TOKEN_INVALID";
                };
            };
        };
        /** @description `ORIGIN_NOT_ALLOWED`: The cookie transport needs an Origin header that is listed in KEYTURN_ALLOWED_ORIGINS. */
        ORIGIN_NOT_ALLOWED: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ORIGIN_NOT_ALLOWED";
                };
            };
        };
        /** @description `NOT_FOUND`: There is no such resource. */
        NOT_FOUND: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "NOT_FOUND";
                };
            };
        };
        /**
         * @description `ACCOUNT_INACTIVE`: This account has been deactivated.
         *
         *     `EMAIL_NOT_VERIFIED`: Verify your email address before you sign in.
         *
         *     `REAUTHENTICATION_REQUIRED`: Confirm that it is you, then try again.
         */
        "ACCOUNT_INACTIVE-EMAIL_NOT_VERIFIED-REAUTHENTICATION_REQUIRED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ACCOUNT_INACTIVE" | "EMAIL_NOT_VERIFIED" | "REAUTHENTICATION_REQUIRED";
                };
            };
        };
        /** @description `SECOND_FACTOR_EXISTS`: This account has an authenticator app already. Remove that one first. */
        SECOND_FACTOR_EXISTS: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "SECOND_FACTOR_EXISTS";
                };
            };
        };
        /**
         * @description `CODE_INVALID`: This code is wrong, has been used or has expired.
         *
         *     `NOT_AUTHENTICATED`: This operation needs a token, and none was sent.
         *
         *     `TOKEN_EXPIRED`: The token has expired.
         *
         *     `TOKEN_INVALID`: The token was not issued by this server for this purpose.
         *
         *     `TOKEN_REVOKED`: The session of this token has ended.
         */
        "CODE_INVALID-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "CODE_INVALID" | "NOT_AUTHENTICATED" | "TOKEN_EXPIRED" | "TOKEN_INVALID" | "TOKEN_REVOKED";
                };
            };
        };
        /**
         * @description `CODE_INVALID`: This code is wrong, has been used or has expired.
         *
         *     `CHALLENGE_INVALID`: This sign-in is already finished, or took more than five minutes. Start again.
         */
        "CODE_INVALID-CHALLENGE_INVALID": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "CODE_INVALID" | "CHALLENGE_INVALID";
                };
            };
        };
        /**
         * @description `PASSKEY_INVALID`: This passkey is not known here, or its answer could not be verified.
         *
         *     `NOT_AUTHENTICATED`: This operation needs a token, and none was sent.
         *
         *     `TOKEN_EXPIRED`: The token has expired.
         *
         *     `TOKEN_INVALID`: The token was not issued by this server for this purpose.
         *
         *     `TOKEN_REVOKED`: The session of this token has ended.
         */
        "PASSKEY_INVALID-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "PASSKEY_INVALID" | "NOT_AUTHENTICATED" | "TOKEN_EXPIRED" | "TOKEN_INVALID" | "TOKEN_REVOKED";
                };
            };
        };
        /** @description `LIMIT_REACHED`: There are already as many of these as are allowed. Remove one first. */
        LIMIT_REACHED: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LIMIT_REACHED";
                };
            };
        };
        /** @description `LAST_SIGN_IN_METHOD`: This is the only way to sign in to the account. Set a password or add another first. */
        LAST_SIGN_IN_METHOD: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LAST_SIGN_IN_METHOD";
                };
            };
        };
        /**
         * @description `PASSKEY_INVALID`: This passkey is not known here, or its answer could not be verified.
         *
         *     `ACCOUNT_INACTIVE`: This account has been deactivated.
         */
        "PASSKEY_INVALID-ACCOUNT_INACTIVE": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "PASSKEY_INVALID" | "ACCOUNT_INACTIVE";
                };
            };
        };
        /**
         * @description `CODE_INVALID`: This code is wrong, has been used or has expired.
         *
         *     `ACCOUNT_INACTIVE`: This account has been deactivated.
         */
        "CODE_INVALID-ACCOUNT_INACTIVE": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "CODE_INVALID" | "ACCOUNT_INACTIVE";
                };
            };
        };
        /**
         * @description `ORIGIN_NOT_ALLOWED`: The cookie transport needs an Origin header that is listed in KEYTURN_ALLOWED_ORIGINS.
         *
         *     `SECOND_FACTOR_REQUIRED`: This account also needs the code of its authenticator app.
         *
         *     `REGISTRATION_CLOSED`: New accounts cannot be made here.
         */
        "ORIGIN_NOT_ALLOWED-SECOND_FACTOR_REQUIRED-REGISTRATION_CLOSED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ORIGIN_NOT_ALLOWED" | "SECOND_FACTOR_REQUIRED" | "REGISTRATION_CLOSED";
                };
            };
        };
        /** @description `GOOGLE_NOT_CONFIGURED`: Google sign-in needs GOOGLE_CLIENT_ID and GOOGLE_CLIENT_SECRET on the server. */
        GOOGLE_NOT_CONFIGURED: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "GOOGLE_NOT_CONFIGURED";
                };
            };
        };
        /** @description `GOOGLE_STATE_INVALID`: This sign-in was not begun in this browser, or took more than ten minutes. Start again. */
        GOOGLE_STATE_INVALID: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "GOOGLE_STATE_INVALID";
                };
            };
        };
        /**
         * @description `MALFORMED_REQUEST`: The request body is not valid JSON.
         *
         *     `CODE_INVALID`: This code is wrong, has been used or has expired.
         */
        "MALFORMED_REQUEST-CODE_INVALID": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "MALFORMED_REQUEST" | "CODE_INVALID";
                };
            };
        };
        /** @description `PROVIDER_STATE_INVALID`: This sign-in was not begun in this browser, or took too long. Start again. */
        PROVIDER_STATE_INVALID: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "PROVIDER_STATE_INVALID";
                };
            };
        };
        /**
         * @description `LIMIT_REACHED`: There are already as many of these as are allowed. Remove one first.
         *
         *     `IDENTITY_EXISTS`: That account at the provider already signs in another user.
         */
        "LIMIT_REACHED-IDENTITY_EXISTS": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LIMIT_REACHED" | "IDENTITY_EXISTS";
                };
            };
        };
        /**
         * @description `ACCOUNT_INACTIVE`: This account has been deactivated.
         *
         *     `FORBIDDEN`: Your role does not allow this.
         */
        "ACCOUNT_INACTIVE-FORBIDDEN": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ACCOUNT_INACTIVE" | "FORBIDDEN";
                };
            };
        };
        /**
         * @description `ACCOUNT_INACTIVE`: This account has been deactivated.
         *
         *     `INVITATION_MISMATCH`: This invitation was sent to another email address. Sign in with that one.
         */
        "ACCOUNT_INACTIVE-INVITATION_MISMATCH": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ACCOUNT_INACTIVE" | "INVITATION_MISMATCH";
                };
            };
        };
        /** @description `LAST_OWNER`: An organization needs an owner. Make another member an owner, or delete the organization. */
        LAST_OWNER: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LAST_OWNER";
                };
            };
        };
        /**
         * @description `ACCOUNT_INACTIVE`: This account has been deactivated.
         *
         *     `EMAIL_NOT_VERIFIED`: Verify your email address before you sign in.
         *
         *     `FORBIDDEN`: Your role does not allow this.
         */
        "ACCOUNT_INACTIVE-EMAIL_NOT_VERIFIED-FORBIDDEN": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ACCOUNT_INACTIVE" | "EMAIL_NOT_VERIFIED" | "FORBIDDEN";
                };
            };
        };
        /**
         * @description `ALREADY_MEMBER`: This person is already a member of the organization.
         *
         *     `LIMIT_REACHED`: There are already as many of these as are allowed. Remove one first.
         */
        "ALREADY_MEMBER-LIMIT_REACHED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ALREADY_MEMBER" | "LIMIT_REACHED";
                };
            };
        };
        /**
         * @description `EMAIL_EXISTS`: An account with this email address already exists.
         *
         *     `EXTERNAL_ID_EXISTS`: Another user has this external id.
         */
        "EMAIL_EXISTS-EXTERNAL_ID_EXISTS": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "EMAIL_EXISTS" | "EXTERNAL_ID_EXISTS";
                };
            };
        };
        /** @description `LAST_ADMINISTRATOR`: This is the only active administrator. Give the admin role to another user first. */
        LAST_ADMINISTRATOR: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LAST_ADMINISTRATOR";
                };
            };
        };
        /** @description `ROLE_EXISTS`: A role with this name already exists. */
        ROLE_EXISTS: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ROLE_EXISTS";
                };
            };
        };
        /**
         * @description `ROLE_EXISTS`: A role with this name already exists.
         *
         *     `ROLE_PROTECTED`: The admin role cannot be renamed or deleted.
         */
        "ROLE_EXISTS-ROLE_PROTECTED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ROLE_EXISTS" | "ROLE_PROTECTED";
                };
            };
        };
        /** @description `ROLE_PROTECTED`: The admin role cannot be renamed or deleted. */
        ROLE_PROTECTED: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "ROLE_PROTECTED";
                };
            };
        };
        /**
         * @description `LAST_OWNER`: An organization needs an owner. Make another member an owner, or delete the organization.
         *
         *     `LIMIT_REACHED`: There are already as many of these as are allowed. Remove one first.
         */
        "LAST_OWNER-LIMIT_REACHED": {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "LAST_OWNER" | "LIMIT_REACHED";
                };
            };
        };
        /** @description `WEBHOOK_OFF`: This webhook is turned off. Turn it on first. */
        WEBHOOK_OFF: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/problem+json": components["schemas"]["Problem"] & {
                    /** @enum {string} */
                    code?: "WEBHOOK_OFF";
                };
            };
        };
    };
    parameters: {
        /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
        Transport: "bearer" | "cookie";
        /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
        Proof: string;
        /** @description At least 128 random bits, made when the refresh token was received and sent with every attempt to use it. */
        IdempotencyKey: string;
        /** @description The `next_cursor` of the page before. */
        Cursor: string;
        Limit: number;
        SessionId: components["schemas"]["Id"];
        PasskeyId: components["schemas"]["Id"];
        CodeChallenge: components["schemas"]["CodeChallenge"];
        RedirectUri: components["schemas"]["RedirectUri"];
        Provider: components["schemas"]["ProviderId"];
        IdentityId: components["schemas"]["Id"];
        OrganizationId: components["schemas"]["Id"];
        UserId: components["schemas"]["Id"];
        InvitationId: components["schemas"]["Id"];
        RoleId: components["schemas"]["Id"];
        WebhookId: components["schemas"]["Id"];
        DeliveryId: components["schemas"]["Id"];
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    register: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: components["schemas"]["Email"];
                    password: components["schemas"]["NewPassword"];
                    first_name?: components["schemas"]["PersonName"];
                    last_name?: components["schemas"]["PersonName"];
                    name?: components["schemas"]["PersonName"];
                    organization_name?: components["schemas"]["OrganizationName"];
                    user_metadata?: components["schemas"]["MetadataChange"];
                    /** @description Of an invitation to this address, where registration is by invitation. It stays good for acceptInvitation. */
                    invitation_token?: components["schemas"]["Token"];
                };
            };
        };
        responses: {
            /** @description The account was created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Registration"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            403: components["responses"]["FORBIDDEN-ORIGIN_NOT_ALLOWED-REGISTRATION_CLOSED"];
            409: components["responses"]["EMAIL_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updateMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    first_name?: components["schemas"]["PersonName"];
                    last_name?: components["schemas"]["PersonName"];
                    name?: components["schemas"]["PersonName"];
                    user_metadata?: components["schemas"]["MetadataChange"];
                };
            };
        };
        responses: {
            /** @description The changed user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deleteMe: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    password?: components["schemas"]["Password"];
                };
            };
        };
        responses: {
            /** @description The account is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["INVALID_CREDENTIALS-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            409: components["responses"]["LAST_OWNER-LAST_ADMINISTRATOR"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    changePassword: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    current_password?: components["schemas"]["Password"];
                    new_password: components["schemas"]["NewPassword"];
                };
            };
        };
        responses: {
            /** @description The password was changed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["INVALID_CREDENTIALS-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    changeEmail: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    new_email: components["schemas"]["Email"];
                    password?: components["schemas"]["Password"];
                };
            };
        };
        responses: {
            /** @description The link is on its way. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["INVALID_CREDENTIALS-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            409: components["responses"]["EMAIL_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    verifyEmail: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description The address is verified. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST-LINK_INVALID"];
            409: components["responses"]["EMAIL_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    resendVerification: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmailRequest"];
            };
        };
        responses: {
            /** @description The same answer for every address. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    requestPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmailRequest"];
            };
        };
        responses: {
            /** @description The same answer for every address. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    confirmPasswordReset: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    token: components["schemas"]["Token"];
                    new_password: components["schemas"]["NewPassword"];
                };
            };
        };
        responses: {
            /** @description The password was set. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST-LINK_INVALID"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    secureAccount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description Only the owner of the address can get in now. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST-LINK_INVALID"];
            409: components["responses"]["EMAIL_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    login: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: components["schemas"]["Email"];
                    password: components["schemas"]["Password"];
                };
            };
        };
        responses: {
            /** @description The user and a new session. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignIn"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["INVALID_CREDENTIALS-ACCOUNT_INACTIVE"];
            403: components["responses"]["EMAIL_NOT_VERIFIED-ORIGIN_NOT_ALLOWED-SECOND_FACTOR_REQUIRED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getSignInMethods: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What a sign-in page should offer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignInMethods"];
                };
            };
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    reauthenticate: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    password?: components["schemas"]["Password"];
                    email_code?: components["schemas"]["Code"];
                    passkey?: components["schemas"]["PasskeyAssertion"];
                    code?: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            /** @description A proof for this session. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Proof"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["INVALID_CREDENTIALS-CODE_INVALID-PASSKEY_INVALID-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            404: components["responses"]["NOT_CONFIGURED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    refresh: {
        parameters: {
            query?: never;
            header?: {
                /** @description At least 128 random bits, made when the refresh token was received and sent with every attempt to use it. */
                "Idempotency-Key"?: components["parameters"]["IdempotencyKey"];
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RefreshTokenRequest"];
            };
        };
        responses: {
            /** @description The new tokens. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tokens"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["EMAIL_NOT_VERIFIED-ORIGIN_NOT_ALLOWED"];
            409: components["responses"]["REFRESH_SUPERSEDED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    logout: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RefreshTokenRequest"];
            };
        };
        responses: {
            /** @description The session has ended, now or earlier. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID"];
            403: components["responses"]["ORIGIN_NOT_ALLOWED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    logoutAll: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every token of the user is refused from now on. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listSessions: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of sessions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    revokeSession: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                session_id: components["parameters"]["SessionId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The session has ended, now or earlier. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    startTotp: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The secret, in three forms. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["TotpSetup"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-EMAIL_NOT_VERIFIED-REAUTHENTICATION_REQUIRED"];
            404: components["responses"]["NOT_CONFIGURED"];
            409: components["responses"]["SECOND_FACTOR_EXISTS"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    removeTotp: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user has no second factor. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    confirmTotp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            /** @description The recovery codes, which are not shown again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["CODE_INVALID-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            404: components["responses"]["NOT_CONFIGURED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    renewRecoveryCodes: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The new codes, which are not shown again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecoveryCodes"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            404: components["responses"]["NOT_FOUND"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    verifySecondFactor: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    challenge: components["schemas"]["Token"];
                    code: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            /** @description The user and a new session. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignIn"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["CODE_INVALID-CHALLENGE_INVALID"];
            403: components["responses"]["ORIGIN_NOT_ALLOWED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listPasskeys: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of passkeys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    credential: components["schemas"]["PasskeyRegistration"];
                    name?: components["schemas"]["PasskeyName"];
                };
            };
        };
        responses: {
            /** @description The passkey was added. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Passkey"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["PASSKEY_INVALID-NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            404: components["responses"]["NOT_CONFIGURED"];
            409: components["responses"]["LIMIT_REACHED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    startPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description For `navigator.credentials.create`, within ten minutes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyCreationOptions"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-EMAIL_NOT_VERIFIED-REAUTHENTICATION_REQUIRED"];
            404: components["responses"]["NOT_CONFIGURED"];
            409: components["responses"]["LIMIT_REACHED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deletePasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path: {
                passkey_id: components["parameters"]["PasskeyId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The passkey no longer signs in. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_SIGN_IN_METHOD"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updatePasskey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                passkey_id: components["parameters"]["PasskeyId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: components["schemas"]["PasskeyName"];
                };
            };
        };
        responses: {
            /** @description The changed passkey. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Passkey"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            404: components["responses"]["NOT_FOUND"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    startPasskeyLogin: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description For `navigator.credentials.get`, within ten minutes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyRequestOptions"];
                };
            };
            404: components["responses"]["NOT_CONFIGURED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    loginWithPasskey: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    credential: components["schemas"]["PasskeyAssertion"];
                };
            };
        };
        responses: {
            /** @description The user and a new session. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignIn"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["PASSKEY_INVALID-ACCOUNT_INACTIVE"];
            403: components["responses"]["ORIGIN_NOT_ALLOWED"];
            404: components["responses"]["NOT_CONFIGURED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    requestEmailCode: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmailRequest"];
            };
        };
        responses: {
            /** @description The same answer for every address. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    loginWithEmailCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: components["schemas"]["Email"];
                    code: components["schemas"]["Code"];
                };
            };
        };
        responses: {
            /** @description The user and a new session. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignIn"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["CODE_INVALID-ACCOUNT_INACTIVE"];
            403: components["responses"]["ORIGIN_NOT_ALLOWED-SECOND_FACTOR_REQUIRED-REGISTRATION_CLOSED"];
            404: components["responses"]["NOT_CONFIGURED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            423: components["responses"]["ACCOUNT_LOCKED"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    startGoogleLogin: {
        parameters: {
            query: {
                code_challenge: components["parameters"]["CodeChallenge"];
                redirect_uri?: components["parameters"]["RedirectUri"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To Google. */
            302: {
                headers: {
                    Location: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            404: components["responses"]["GOOGLE_NOT_CONFIGURED"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    googleCallback: {
        parameters: {
            query?: {
                state?: string;
                code?: string;
                error?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To the app, with `code` or `error` in the query. */
            302: {
                headers: {
                    Location: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["GOOGLE_STATE_INVALID"];
            404: components["responses"]["GOOGLE_NOT_CONFIGURED"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    exchangeCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description With `cookie`, the refresh token travels only in an HttpOnly cookie, and the request needs an allowed `Origin`. */
                "Keyturn-Transport"?: components["parameters"]["Transport"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    code: components["schemas"]["Token"];
                    code_verifier: components["schemas"]["CodeVerifier"];
                };
            };
        };
        responses: {
            /** @description The user and a new session. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SignIn"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST-CODE_INVALID"];
            401: components["responses"]["ACCOUNT_INACTIVE"];
            403: components["responses"]["EMAIL_NOT_VERIFIED-ORIGIN_NOT_ALLOWED-SECOND_FACTOR_REQUIRED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    startProviderLogin: {
        parameters: {
            query: {
                code_challenge: components["parameters"]["CodeChallenge"];
                redirect_uri?: components["parameters"]["RedirectUri"];
                /** @description Only in the URL that startProviderLink gives. */
                ticket?: components["schemas"]["Token"];
            };
            header?: never;
            path: {
                provider: components["parameters"]["Provider"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To the provider, or back to the app with `error`. */
            302: {
                headers: {
                    Location: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            404: components["responses"]["NOT_CONFIGURED"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    providerCallback: {
        parameters: {
            query?: {
                state?: string;
                code?: string;
                iss?: string;
                error?: string;
                error_description?: string;
                /** @description The name that Apple sends at a first sign-in, as JSON. */
                user?: string;
            };
            header?: never;
            path: {
                provider: components["parameters"]["Provider"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description To the app, with `code`, `link_code` or `error` in the query. */
            302: {
                headers: {
                    Location: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
            400: components["responses"]["PROVIDER_STATE_INVALID"];
            404: components["responses"]["NOT_CONFIGURED"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listIdentities: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description All of them. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IdentityList"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createIdentity: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    link_code: components["schemas"]["Token"];
                    code_verifier: components["schemas"]["CodeVerifier"];
                };
            };
        };
        responses: {
            /** @description The account now signs the user in. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Linked"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST-CODE_INVALID"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            409: components["responses"]["LIMIT_REACHED-IDENTITY_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    startProviderLink: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    provider: components["schemas"]["ProviderId"];
                    code_challenge: components["schemas"]["CodeChallenge"];
                    redirect_uri?: components["schemas"]["RedirectUri"];
                };
            };
        };
        responses: {
            /** @description Where the link begins. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["LinkStart"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-EMAIL_NOT_VERIFIED-REAUTHENTICATION_REQUIRED"];
            404: components["responses"]["NOT_CONFIGURED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    unlinkIdentity: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `proof` that reauthenticate gave this session in the last five minutes. */
                "Keyturn-Proof"?: components["parameters"]["Proof"];
            };
            path: {
                identity_id: components["parameters"]["IdentityId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is no longer linked. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-REAUTHENTICATION_REQUIRED"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_SIGN_IN_METHOD"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listOrganizations: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of organizations. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OrganizationRequest"];
            };
        };
        responses: {
            /** @description The new organization. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Organization"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            409: components["responses"]["LIMIT_REACHED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    acceptInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenRequest"];
            };
        };
        responses: {
            /** @description The organization. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Organization"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST-LINK_INVALID"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-INVITATION_MISMATCH"];
            409: components["responses"]["LIMIT_REACHED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The organization. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Organization"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deleteOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The organization is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updateOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OrganizationRequest"];
            };
        };
        responses: {
            /** @description The renamed organization. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Organization"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    switchOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user, with the organization. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    leaveOrganization: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The caller is no longer a member. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            409: components["responses"]["LAST_OWNER"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listMembers: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of members. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    removeMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The member was removed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_OWNER"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updateMember: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    role: components["schemas"]["OrganizationRole"];
                };
            };
        };
        responses: {
            /** @description The changed member. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_OWNER"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listInvitations: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of invitations. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InvitationPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: components["schemas"]["Email"];
                    role: components["schemas"]["OrganizationRole"];
                };
            };
        };
        responses: {
            /** @description The invitation is on its way. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Invitation"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-EMAIL_NOT_VERIFIED-FORBIDDEN"];
            409: components["responses"]["ALREADY_MEMBER-LIMIT_REACHED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    revokeInvitation: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
                invitation_id: components["parameters"]["InvitationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its link no longer works. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listUsers: {
        parameters: {
            query?: {
                /** @description The beginning of an email address or a display name, in any letter case. */
                q?: components["schemas"]["ShortText"];
                /** @description Finds the one user who has exactly this. */
                external_id?: components["schemas"]["ExternalId"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of users, in the order of their ids. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["UserPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createUser: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email: components["schemas"]["Email"];
                    password?: components["schemas"]["NewPassword"];
                    /** @description Whether you vouch for the address. By default false. */
                    email_verified?: boolean;
                    first_name?: components["schemas"]["PersonName"];
                    last_name?: components["schemas"]["PersonName"];
                    name?: components["schemas"]["PersonName"];
                    external_id?: components["schemas"]["ExternalId"] | null;
                    user_metadata?: components["schemas"]["MetadataChange"];
                    app_metadata?: components["schemas"]["MetadataChange"];
                    /** @description With false, neither mail is sent. */
                    send_email?: boolean;
                };
            };
        };
        responses: {
            /** @description The new user. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            409: components["responses"]["EMAIL_EXISTS-EXTERNAL_ID_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deleteUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_OWNER-LAST_ADMINISTRATOR"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    email?: components["schemas"]["Email"];
                    password?: components["schemas"]["NewPassword"];
                    email_verified?: boolean;
                    first_name?: components["schemas"]["PersonName"];
                    last_name?: components["schemas"]["PersonName"];
                    name?: components["schemas"]["PersonName"];
                    external_id?: components["schemas"]["ExternalId"] | null;
                    user_metadata?: components["schemas"]["MetadataChange"];
                    app_metadata?: components["schemas"]["MetadataChange"];
                };
            };
        };
        responses: {
            /** @description The changed user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["EMAIL_EXISTS-EXTERNAL_ID_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deactivateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_ADMINISTRATOR"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    reactivateUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    unlockUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user can sign in again. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    resetSecondFactor: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user can sign in without a second factor. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listUserSessions: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of sessions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SessionPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    revokeUserSessions: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The sessions have ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listUserPasskeys: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of passkeys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PasskeyPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listUserIdentities: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description All of them. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IdentityList"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listUserOrganizations: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of organizations. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    assignRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
                role_id: components["parameters"]["RoleId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LIMIT_REACHED"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    unassignRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                user_id: components["parameters"]["UserId"];
                role_id: components["parameters"]["RoleId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["User"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_ADMINISTRATOR"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listRoles: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of roles. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RolePage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createRole: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: components["schemas"]["Slug"];
                    description?: components["schemas"]["ShortText"];
                };
            };
        };
        responses: {
            /** @description The new role. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            409: components["responses"]["ROLE_EXISTS"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deleteRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                role_id: components["parameters"]["RoleId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The role is gone, from every user too. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["ROLE_PROTECTED"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updateRole: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                role_id: components["parameters"]["RoleId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name?: components["schemas"]["Slug"];
                    description?: components["schemas"]["ShortText"];
                };
            };
        };
        responses: {
            /** @description The changed role. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Role"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["ROLE_EXISTS-ROLE_PROTECTED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listAllOrganizations: {
        parameters: {
            query?: {
                /** @description The beginning of a name, in any letter case. */
                q?: components["schemas"]["ShortText"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of organizations, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationSummaryPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createOrganizationAsAdmin: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: components["schemas"]["OrganizationName"];
                    owner_id: components["schemas"]["Id"];
                    plan?: components["schemas"]["Slug"];
                };
            };
        };
        responses: {
            /** @description The new organization. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationSummary"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LIMIT_REACHED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getOrganizationAsAdmin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The organization. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationSummary"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deleteOrganizationAsAdmin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone, with its memberships and invitations. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updateOrganizationAsAdmin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: components["schemas"]["OrganizationName"];
                };
            };
        };
        responses: {
            /** @description The changed organization. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationSummary"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    setOrganizationPlan: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    plan: components["schemas"]["Slug"];
                };
            };
        };
        responses: {
            /** @description The organization. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OrganizationSummary"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listMembersAsAdmin: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of members. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MemberPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    setMemberAsAdmin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    role: components["schemas"]["OrganizationRole"];
                };
            };
        };
        responses: {
            /** @description The member. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Member"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_OWNER-LIMIT_REACHED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    removeMemberAsAdmin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                organization_id: components["parameters"]["OrganizationId"];
                user_id: components["parameters"]["UserId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The user is no longer a member. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["LAST_OWNER"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listWebhooks: {
        parameters: {
            query?: {
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of webhooks. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    createWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    url: components["schemas"]["WebhookUrl"];
                    events: components["schemas"]["WebhookEventTypes"];
                    description?: components["schemas"]["ShortText"];
                };
            };
        };
        responses: {
            /** @description The webhook, with a secret that is not shown again. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecret"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            409: components["responses"]["LIMIT_REACHED"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                webhook_id: components["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    deleteWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                webhook_id: components["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Nothing more is sent to it. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    updateWebhook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                webhook_id: components["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    url?: components["schemas"]["WebhookUrl"];
                    events?: components["schemas"]["WebhookEventTypes"];
                    description?: components["schemas"]["ShortText"];
                    is_active?: boolean;
                };
            };
        };
        responses: {
            /** @description The changed webhook. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Webhook"];
                };
            };
            400: components["responses"]["MALFORMED_REQUEST"];
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            413: components["responses"]["PAYLOAD_TOO_LARGE"];
            415: components["responses"]["UNSUPPORTED_MEDIA_TYPE"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    rotateWebhookSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                webhook_id: components["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The webhook, with a secret that is not shown again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookWithSecret"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listWebhookDeliveries: {
        parameters: {
            query?: {
                status?: components["schemas"]["DeliveryStatus"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path: {
                webhook_id: components["parameters"]["WebhookId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of deliveries. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDeliveryPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    resendWebhookDelivery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                webhook_id: components["parameters"]["WebhookId"];
                delivery_id: components["parameters"]["DeliveryId"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The delivery, which is pending. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["WebhookDelivery"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            404: components["responses"]["NOT_FOUND"];
            409: components["responses"]["WEBHOOK_OFF"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    listAuditEvents: {
        parameters: {
            query?: {
                user_id?: components["schemas"]["Id"];
                organization_id?: components["schemas"]["Id"];
                type?: components["schemas"]["AuditEventType"];
                /** @description Only events at or after this time. */
                since?: components["schemas"]["Time"];
                /** @description The `next_cursor` of the page before. */
                cursor?: components["parameters"]["Cursor"];
                limit?: components["parameters"]["Limit"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of events. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditEventPage"];
                };
            };
            401: components["responses"]["NOT_AUTHENTICATED-TOKEN_EXPIRED-TOKEN_INVALID-TOKEN_REVOKED"];
            403: components["responses"]["ACCOUNT_INACTIVE-FORBIDDEN"];
            422: components["responses"]["VALIDATION_ERROR"];
            429: components["responses"]["RATE_LIMITED"];
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getJwks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The keys. They may be cached for five minutes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Jwks"];
                };
            };
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getOpenIdConfiguration: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The metadata. It may be cached for five minutes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuerMetadata"];
                };
            };
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getAuthorizationServerMetadata: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The metadata. It may be cached for five minutes. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuerMetadata"];
                };
            };
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It can. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Health"];
                };
            };
            500: components["responses"]["INTERNAL_ERROR"];
            503: components["responses"]["UNAVAILABLE"];
        };
    };
    onUserCreated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "user.created";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["User"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onUserUpdated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "user.updated";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["User"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onUserDeleted: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "user.deleted";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["User"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOrganizationCreated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "organization.created";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["OrganizationSummary"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOrganizationUpdated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "organization.updated";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["OrganizationSummary"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onOrganizationDeleted: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "organization.deleted";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["OrganizationSummary"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMemberAdded: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "member.added";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["Membership"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMemberUpdated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "member.updated";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["Membership"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onMemberRemoved: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "member.removed";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["Membership"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onRoleUpdated: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "role.updated";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["Role"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    onRoleDeleted: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    type: "role.deleted";
                    timestamp: components["schemas"]["Time"];
                    data: components["schemas"]["Role"];
                };
            };
        };
        responses: {
            /** @description Received. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
}
export type Problem = {
    /** @description `urn:keyturn:error:` and the code. */
    type?: string;
    title: string;
    status: number;
    detail: string;
    code: string;
    request_id: string;
    /** @description With SECOND_FACTOR_REQUIRED, for verifySecondFactor. */
    challenge?: string;
    /** @description What would do. With SECOND_FACTOR_REQUIRED, any of `totp` and `recovery_code`. With REAUTHENTICATION_REQUIRED, any of `password`, `email_code` and `passkey`. */
    methods?: string[];
    /** @description With VALIDATION_ERROR, what is wrong with each field. */
    errors?: {
        field: string;
        message: string;
    }[];
};
export type AccessTokenClaims = {
    /** @description The server's public URL. */
    iss: string;
    /** @description "keyturn", unless the server sets another audience. */
    aud: string;
    /** @description The user's id. */
    sub: string;
    /** @description "keyturn". Tokens from before an upgrade may lack it. */
    client_id?: string;
    /** @description The session's id. */
    sid: string;
    jti: string;
    /** @description The user's token version. */
    ver: number;
    /** @description How often the session had been refreshed. Tokens from before an upgrade may lack it. */
    gen?: number;
    /** @description When the user last proved who they are in this session. A session from before an upgrade lacks it, and so does one whose token was handed over in a URL. */
    auth_time?: number;
    /** @description How they did: `pwd`, `email`, `fed` (a provider), `hwk` or `swk` (a passkey on one device, or synced) and `otp`. `mfa` is there if a second factor or a passkey was used. */
    amr?: string[];
    /** @description Names of global roles. */
    roles: string[];
    /** @description The active organization. */
    org: {
        id: string;
        role: components["schemas"]["OrganizationRole"];
    } | null;
    /** @description Tokens from before an upgrade may lack it. */
    email_verified?: boolean;
    /** @description If KEYTURN_TOKEN_CLAIMS names it. So with the next four. */
    email?: string;
    name?: string | null;
    external_id?: string | null;
    numeric_id?: number;
    app_metadata?: components["schemas"]["Metadata"];
    /** @description Those of the five that would have made this token too large for a header. */
    omitted?: string[];
    iat: number;
    exp: number;
};
export type Role = {
    id: components["schemas"]["Id"];
    /** @example support */
    name: string;
    /** @example Answers support requests */
    description: string;
};
export type Organization = {
    id: components["schemas"]["Id"];
    /** @example Analytical Engines */
    name: string;
    /** @example free */
    plan: string;
    role: components["schemas"]["OrganizationRole"];
};
export type User = {
    id: components["schemas"]["Id"];
    /** @example ada@example.com */
    email: string;
    /** @example Ada */
    first_name: string | null;
    /** @example Lovelace */
    last_name: string | null;
    /**
     * @description The display name; by default the first and last names joined.
     * @example Ada Lovelace
     */
    name: string | null;
    is_active: boolean;
    email_verified: boolean;
    /** @enum {string} */
    auth_provider: "password" | "google";
    has_password?: boolean;
    /** @description Whether sign-in asks for an authenticator's code. */
    second_factor?: boolean;
    /**
     * @description The user's id in your own system. Only administration writes it.
     * @example cus_4711
     */
    external_id?: string | null;
    /** @description The user writes it, so it must decide nothing about access. */
    user_metadata?: components["schemas"]["Metadata"];
    /** @description Only administration writes it. The user can read it. */
    app_metadata?: components["schemas"]["Metadata"];
    last_login: components["schemas"]["OptionalTime"];
    /** @description Global roles, by name. */
    roles: components["schemas"]["Role"][];
    /** @description The session's active organization. Always null in administration. */
    organization: components["schemas"]["Organization"] | null;
    created_at: components["schemas"]["Time"];
    updated_at: components["schemas"]["OptionalTime"];
};
export type Tokens = {
    /** @description An ES256 JWT. Its claims are AccessTokenClaims. */
    access_token: string;
    /** @description Works once. Always present, except with the cookie transport. */
    refresh_token?: string;
    /** @enum {string} */
    token_type: "bearer";
    /**
     * @description Seconds until the access token expires.
     * @example 900
     */
    expires_in: number;
};
export type Registration = {
    user: components["schemas"]["User"];
    /** @description Null while the server requires a verified email address. */
    tokens: components["schemas"]["Tokens"] | null;
};
export type Message = {
    /** @example Done. */
    message: string;
};
export type TokenRequest = {
    token: components["schemas"]["Token"];
};
export type EmailRequest = {
    email: components["schemas"]["Email"];
};
export type SignIn = {
    user: components["schemas"]["User"];
    tokens: components["schemas"]["Tokens"];
};
export type SignInMethods = {
    password: boolean;
    email_code: boolean;
    passkeys: boolean;
    /** @description Whether users can add an authenticator app. */
    totp: boolean;
    /** @enum {string} */
    registration: "open" | "invited" | "closed";
    providers: {
        /** @example google */
        id: string;
        /** @example Google */
        name: string;
    }[];
};
export type PasskeyAssertion = {
    id: components["schemas"]["Base64Url"];
    response: {
        clientDataJSON: components["schemas"]["Base64Url"];
        authenticatorData: components["schemas"]["Base64Url"];
        signature: components["schemas"]["Base64Url"];
        userHandle?: components["schemas"]["Base64Url"] | null;
    };
};
export type Proof = {
    /** @description For the header `Keyturn-Proof`. It lasts five minutes. */
    proof: string;
};
export type RefreshTokenRequest = {
    refresh_token?: components["schemas"]["Token"];
};
export type Session = {
    id: components["schemas"]["Id"];
    /** @description The device that signed in. */
    user_agent: string | null;
    /** @description The address of the last sign-in or refresh. */
    ip_address: string | null;
    created_at: components["schemas"]["Time"];
    last_used_at: components["schemas"]["Time"];
    /** @description Whether this session made the request. */
    current: boolean;
};
export type SessionPage = {
    items: components["schemas"]["Session"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type TotpSetup = {
    /**
     * @description Base32, for typing into the app.
     * @example GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ
     */
    secret: string;
    /** @example otpauth://totp/Acme:ada%40example.com?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ */
    uri: string;
    /**
     * @description The URI as a QR code, in an SVG document.
     * @example <svg xmlns="http://www.w3.org/2000/svg"></svg>
     */
    qr_svg: string;
};
export type RecoveryCodes = {
    /** @description Each stands in for the app's code once. */
    recovery_codes: string[];
};
export type Passkey = {
    id: components["schemas"]["Id"];
    /** @example Work laptop */
    name: string;
    /** @description Whether it can be copied to the user's other devices. */
    synced: boolean;
    created_at: components["schemas"]["Time"];
    last_used_at: components["schemas"]["OptionalTime"];
};
export type PasskeyPage = {
    items: components["schemas"]["Passkey"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type PasskeyRegistration = {
    id: components["schemas"]["Base64Url"];
    response: {
        clientDataJSON: components["schemas"]["Base64Url"];
        attestationObject: components["schemas"]["Base64Url"];
    };
};
export type PasskeyCreationOptions = {
    challenge: components["schemas"]["Base64Url"];
    rp: {
        /** @example example.com */
        id: string;
        /** @example Acme */
        name: string;
    };
    user: {
        id: components["schemas"]["Base64Url"];
        /** @example ada@example.com */
        name: string;
        /** @example Ada Lovelace */
        displayName: string;
    };
    pubKeyCredParams: {
        /** @enum {string} */
        type: "public-key";
        /** @example -7 */
        alg: number;
    }[];
    /** @example 600000 */
    timeout: number;
    excludeCredentials: {
        /** @enum {string} */
        type: "public-key";
        id: components["schemas"]["Base64Url"];
    }[];
    authenticatorSelection: {
        /** @enum {string} */
        residentKey: "required";
        requireResidentKey: boolean;
        /** @enum {string} */
        userVerification: "required";
    };
    /** @enum {string} */
    attestation: "none";
};
export type PasskeyRequestOptions = {
    challenge: components["schemas"]["Base64Url"];
    /** @example example.com */
    rpId: string;
    /** @example 600000 */
    timeout: number;
    /** @enum {string} */
    userVerification: "required";
};
export type Identity = {
    id: components["schemas"]["Id"];
    provider: components["schemas"]["ProviderId"];
    /**
     * @description Its address at the provider when it was linked, if that is known.
     * @example ada@example.com
     */
    email: string | null;
    created_at: components["schemas"]["Time"];
};
export type IdentityList = {
    items: components["schemas"]["Identity"][];
};
export type Linked = {
    user: components["schemas"]["User"];
    identity: components["schemas"]["Identity"];
};
export type LinkStart = {
    /**
     * @description Send the browser here. It works once, within a minute.
     * @example https://auth.example.com/api/v1/auth/providers/github?ticket=a2V5dHVybg
     */
    url: string;
};
export type OrganizationPage = {
    items: components["schemas"]["Organization"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type OrganizationRequest = {
    name: components["schemas"]["OrganizationName"];
};
export type Member = {
    user_id: components["schemas"]["Id"];
    /** @example ada@example.com */
    email: string;
    /** @example Ada Lovelace */
    name: string | null;
    role: components["schemas"]["OrganizationRole"];
    joined_at: components["schemas"]["Time"];
};
export type MemberPage = {
    items: components["schemas"]["Member"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type Invitation = {
    id: components["schemas"]["Id"];
    /** @example grace@example.com */
    email: string;
    role: components["schemas"]["OrganizationRole"];
    created_at: components["schemas"]["Time"];
    expires_at: components["schemas"]["Time"];
};
export type InvitationPage = {
    items: components["schemas"]["Invitation"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type UserPage = {
    items: components["schemas"]["User"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type RolePage = {
    items: components["schemas"]["Role"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type OrganizationSummary = {
    id: components["schemas"]["Id"];
    /** @example Analytical Engines */
    name: string;
    /** @example free */
    plan: string;
};
export type OrganizationSummaryPage = {
    items: components["schemas"]["OrganizationSummary"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type Webhook = {
    id: components["schemas"]["Id"];
    url: components["schemas"]["WebhookUrl"];
    events: components["schemas"]["WebhookEventTypes"];
    /** @example Keeps the billing system up to date */
    description: string;
    /** @description An answer of 410 turns it off. */
    is_active: boolean;
    created_at: components["schemas"]["Time"];
};
export type WebhookPage = {
    items: components["schemas"]["Webhook"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type WebhookWithSecret = {
    id: components["schemas"]["Id"];
    url: components["schemas"]["WebhookUrl"];
    events: components["schemas"]["WebhookEventTypes"];
    /** @example Keeps the billing system up to date */
    description: string;
    /** @description An answer of 410 turns it off. */
    is_active: boolean;
    created_at: components["schemas"]["Time"];
    /** @example whsec_ZXhhbXBsZSBleGFtcGxlIGV4YW1wbGUgZXhhbXBsZS4= */
    secret: string;
};
export type WebhookDelivery = {
    id: components["schemas"]["Id"];
    type: components["schemas"]["WebhookEventType"];
    /** @description The JSON text that is signed and sent. */
    body: string;
    status: components["schemas"]["DeliveryStatus"];
    attempts: number;
    /**
     * @description The HTTP status that the last attempt got, if any.
     * @example 200
     */
    response_status: number | null;
    /**
     * @description Why there was no answer. The body of an answer is never read.
     * @example null
     */
    error: string | null;
    created_at: components["schemas"]["Time"];
    last_attempt_at: components["schemas"]["OptionalTime"];
};
export type WebhookDeliveryPage = {
    items: components["schemas"]["WebhookDelivery"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type AuditEvent = {
    id: components["schemas"]["Id"];
    type: components["schemas"]["AuditEventType"];
    /** @description The signed-in caller, or a service key, whose name is then `detail.service_key`. */
    actor_id: string | null;
    /** @description The user that it happened to. */
    user_id: string | null;
    organization_id: string | null;
    ip_address: string | null;
    detail: {
        [key: string]: string;
    };
    created_at: components["schemas"]["Time"];
};
export type AuditEventPage = {
    items: components["schemas"]["AuditEvent"][];
    next_cursor: components["schemas"]["NextCursor"];
};
export type Jwks = {
    keys: {
        /** @enum {string} */
        kty: "EC";
        /** @enum {string} */
        crv: "P-256";
        x: string;
        y: string;
        kid: string;
        /** @enum {string} */
        alg: "ES256";
        /** @enum {string} */
        use: "sig";
    }[];
};
export type IssuerMetadata = {
    /** @description The `iss` of access tokens. */
    issuer: string;
    jwks_uri: string;
    response_types_supported: string[];
    grant_types_supported: string[];
    subject_types_supported: string[];
    /** @description The algorithm of access tokens, under the name that verifiers look for. */
    id_token_signing_alg_values_supported: string[];
};
export type Health = {
    /** @enum {string} */
    status: "ok";
};
export type Membership = {
    organization_id: components["schemas"]["Id"];
    user_id: components["schemas"]["Id"];
    role: components["schemas"]["OrganizationRole"];
};
