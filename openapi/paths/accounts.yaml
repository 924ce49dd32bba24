register:
  post:
    operationId: register
    tags: [Accounts]
    summary: Create an account
    description: >-
      Signs the user in and mails a verification link. `organization_name` also creates an
      organization that the user owns, unless registration is by invitation.
    security: []
    x-rate-limit: credentials
    x-errors: [EMAIL_EXISTS, REGISTRATION_CLOSED, FORBIDDEN]
    x-session: starts
    parameters:
      - $ref: "../parameters.yaml#/Transport"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [email, password]
            properties:
              email: { $ref: "../schemas/common.yaml#/Email" }
              password: { $ref: "../schemas/common.yaml#/NewPassword" }
              first_name: { $ref: "../schemas/common.yaml#/PersonName" }
              last_name: { $ref: "../schemas/common.yaml#/PersonName" }
              name: { $ref: "../schemas/common.yaml#/PersonName" }
              organization_name: { $ref: "../schemas/common.yaml#/OrganizationName" }
              user_metadata: { $ref: "../schemas/accounts.yaml#/MetadataChange" }
              invitation_token:
                description: >-
                  Of an invitation to this address, where registration is by invitation. It stays
                  good for acceptInvitation.
                $ref: "../schemas/common.yaml#/Token"
    responses:
      "201":
        description: The account was created.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/Registration" }

me:
  get:
    operationId: getMe
    tags: [Accounts]
    summary: Get the signed-in user
    security: [{ bearer: [] }]
    x-rate-limit: session
    responses:
      "200":
        description: The user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }
  patch:
    operationId: updateMe
    tags: [Accounts]
    summary: Change names and metadata
    description: A name that is left out stays as it is; null clears it.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-idempotent: true
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            properties:
              first_name: { $ref: "../schemas/common.yaml#/PersonName" }
              last_name: { $ref: "../schemas/common.yaml#/PersonName" }
              name: { $ref: "../schemas/common.yaml#/PersonName" }
              user_metadata: { $ref: "../schemas/accounts.yaml#/MetadataChange" }
    responses:
      "200":
        description: The changed user.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }

deleteMe:
  post:
    operationId: deleteMe
    tags: [Accounts]
    summary: Delete the account
    description: >-
      Also deletes the organizations that have no other member. It asks for the password. An
      account with no password leaves it out, and must have signed in within five minutes.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors:
      [
        INVALID_CREDENTIALS,
        ACCOUNT_LOCKED,
        REAUTHENTICATION_REQUIRED,
        LAST_OWNER,
        LAST_ADMINISTRATOR,
      ]
    x-recent-proof: with-second-factor
    x-session: ends
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    requestBody:
      required: false
      content:
        application/json:
          schema:
            type: object
            properties:
              password: { $ref: "../schemas/common.yaml#/Password" }
    responses:
      "204":
        description: The account is gone.

changePassword:
  post:
    operationId: changePassword
    tags: [Accounts]
    summary: Change the password
    description: >-
      Ends the other sessions. It asks for the current password. An account with no password
      leaves it out, and must have signed in within five minutes. Send the session's newest access
      token: an older one means that someone else has refreshed, and ends this session too.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [INVALID_CREDENTIALS, ACCOUNT_LOCKED, REAUTHENTICATION_REQUIRED]
    x-recent-proof: with-second-factor
    x-session: changes
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [new_password]
            properties:
              current_password: { $ref: "../schemas/common.yaml#/Password" }
              new_password: { $ref: "../schemas/common.yaml#/NewPassword" }
    responses:
      "204":
        description: The password was changed.

changeEmail:
  post:
    operationId: changeEmail
    tags: [Accounts]
    summary: Change the email address
    description: >-
      Mails a link to the new address and tells the old one. The change takes effect through
      verifyEmail. It asks for the password. An account with no password leaves it out, and must
      have signed in within five minutes.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [INVALID_CREDENTIALS, ACCOUNT_LOCKED, REAUTHENTICATION_REQUIRED, EMAIL_EXISTS]
    x-recent-proof: with-second-factor
    parameters:
      - $ref: "../parameters.yaml#/Proof"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [new_email]
            properties:
              new_email: { $ref: "../schemas/common.yaml#/Email" }
              password: { $ref: "../schemas/common.yaml#/Password" }
    responses:
      "200":
        description: The link is on its way.
        content:
          application/json:
            schema: { $ref: "../schemas/common.yaml#/Message" }

verifyEmail:
  post:
    operationId: verifyEmail
    tags: [Accounts]
    summary: Verify an email address
    description: Takes the token of a verification or email-change link, once, within 24 hours.
    security: []
    x-rate-limit: credentials
    x-errors: [LINK_INVALID, EMAIL_EXISTS]
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/accounts.yaml#/TokenRequest" }
    responses:
      "200":
        description: The address is verified.
        content:
          application/json:
            schema: { $ref: "../schemas/common.yaml#/Message" }

resendVerification:
  post:
    operationId: resendVerification
    tags: [Accounts]
    summary: Send the verification link again
    security: []
    x-rate-limit: credentials
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/accounts.yaml#/EmailRequest" }
    responses:
      "200":
        description: The same answer for every address.
        content:
          application/json:
            schema: { $ref: "../schemas/common.yaml#/Message" }

requestPasswordReset:
  post:
    operationId: requestPasswordReset
    tags: [Accounts]
    summary: Ask for a password reset link
    security: []
    x-rate-limit: credentials
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/accounts.yaml#/EmailRequest" }
    responses:
      "200":
        description: The same answer for every address.
        content:
          application/json:
            schema: { $ref: "../schemas/common.yaml#/Message" }

confirmPasswordReset:
  post:
    operationId: confirmPasswordReset
    tags: [Accounts]
    summary: Set a new password with a reset link
    description: >-
      Takes the token once, within an hour. Verifies the address, unlocks the account and ends all
      its sessions. Passkeys and linked accounts are removed. A second factor stays.
    security: []
    x-rate-limit: credentials
    x-errors: [LINK_INVALID]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [token, new_password]
            properties:
              token: { $ref: "../schemas/common.yaml#/Token" }
              new_password: { $ref: "../schemas/common.yaml#/NewPassword" }
    responses:
      "200":
        description: The password was set.
        content:
          application/json:
            schema: { $ref: "../schemas/common.yaml#/Message" }

secureAccount:
  post:
    operationId: secureAccount
    tags: [Accounts]
    summary: Take an account back with the link of a security notice
    description: >-
      Takes the token once, within seven days. Moves the account back to the address that the link
      was sent to, removes its password, ends every other way in, and mails a reset link. An account
      that moves back loses the memberships and roles that it gained meanwhile. A second factor
      stays.
    security: []
    x-rate-limit: credentials
    x-errors: [LINK_INVALID, EMAIL_EXISTS]
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/accounts.yaml#/TokenRequest" }
    responses:
      "200":
        description: Only the owner of the address can get in now.
        content:
          application/json:
            schema: { $ref: "../schemas/common.yaml#/Message" }
