organizations:
  post:
    operationId: createOrganization
    tags: [Organizations]
    summary: Create an organization
    description: >-
      The caller owns it, on the plan "free". It becomes active if the session has no active
      organization. Where registration is by invitation, only administrators may.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [LIMIT_REACHED, FORBIDDEN]
    x-session: changes
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/organizations.yaml#/OrganizationRequest" }
    responses:
      "201":
        description: The new organization.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/Organization" }
  get:
    operationId: listOrganizations
    tags: [Organizations]
    summary: List your organizations, oldest first
    security: [{ bearer: [] }]
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of organizations.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/OrganizationPage" }

join:
  post:
    operationId: acceptInvitation
    tags: [Organizations]
    summary: Join an organization by invitation
    description: >-
      The invitation must be for the caller's address. The organization becomes active if the
      session has no active organization.
    security: [{ bearer: [] }]
    x-rate-limit: session
    x-errors: [LINK_INVALID, INVITATION_MISMATCH, LIMIT_REACHED]
    x-session: changes
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/accounts.yaml#/TokenRequest" }
    responses:
      "200":
        description: The organization.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/Organization" }

organization:
  get:
    operationId: getOrganization
    tags: [Organizations]
    summary: Get an organization
    security: [{ bearer: [] }]
    x-role: organization.member
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    responses:
      "200":
        description: The organization.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/Organization" }
  patch:
    operationId: updateOrganization
    tags: [Organizations]
    summary: Rename an organization
    security: [{ bearer: [] }]
    x-role: organization.admin
    x-rate-limit: session
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    requestBody:
      required: true
      content:
        application/json:
          schema: { $ref: "../schemas/organizations.yaml#/OrganizationRequest" }
    responses:
      "200":
        description: The renamed organization.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/Organization" }
  delete:
    operationId: deleteOrganization
    tags: [Organizations]
    summary: Delete an organization
    security: [{ bearer: [] }]
    x-role: organization.owner
    x-rate-limit: session
    x-session: changes
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    responses:
      "204":
        description: The organization is gone.

switch:
  post:
    operationId: switchOrganization
    tags: [Organizations]
    summary: Make an organization the session's active one
    description: Access tokens name it from the next refresh on. The SDK sees to that.
    security: [{ bearer: [] }]
    x-role: organization.member
    x-rate-limit: session
    x-idempotent: true
    x-session: changes
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    responses:
      "200":
        description: The user, with the organization.
        content:
          application/json:
            schema: { $ref: "../schemas/accounts.yaml#/User" }

leave:
  post:
    operationId: leaveOrganization
    tags: [Organizations]
    summary: Leave an organization
    security: [{ bearer: [] }]
    x-role: organization.member
    x-rate-limit: session
    x-errors: [LAST_OWNER]
    x-session: changes
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    responses:
      "204":
        description: The caller is no longer a member.

members:
  get:
    operationId: listMembers
    tags: [Organizations]
    summary: List the members
    security: [{ bearer: [] }]
    x-role: organization.member
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of members.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/MemberPage" }

member:
  patch:
    operationId: updateMember
    tags: [Organizations]
    summary: Change a member's role
    description: Nobody grants a role above their own, or changes a member who is above them.
    security: [{ bearer: [] }]
    x-role: organization.admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_OWNER]
    x-idempotent: true
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/UserId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [role]
            properties:
              role: { $ref: "../schemas/organizations.yaml#/OrganizationRole" }
    responses:
      "200":
        description: The changed member.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/Member" }
  delete:
    operationId: removeMember
    tags: [Organizations]
    summary: Remove a member
    description: Nobody removes a member who is above them.
    security: [{ bearer: [] }]
    x-role: organization.admin
    x-rate-limit: session
    x-errors: [NOT_FOUND, LAST_OWNER]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/UserId"
    responses:
      "204":
        description: The member was removed.

invitations:
  post:
    operationId: createInvitation
    tags: [Organizations]
    summary: Invite someone by mail
    description: >-
      The link lasts seven days and replaces an earlier one to that address. The role cannot be
      above the caller's.
    security: [{ bearer: [] }]
    x-role: organization.admin
    x-rate-limit: session
    x-errors: [EMAIL_NOT_VERIFIED, ALREADY_MEMBER, LIMIT_REACHED]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
    requestBody:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [email, role]
            properties:
              email: { $ref: "../schemas/common.yaml#/Email" }
              role: { $ref: "../schemas/organizations.yaml#/OrganizationRole" }
    responses:
      "201":
        description: The invitation is on its way.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/Invitation" }
  get:
    operationId: listInvitations
    tags: [Organizations]
    summary: List the open invitations, oldest first
    security: [{ bearer: [] }]
    x-role: organization.admin
    x-rate-limit: session
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/Cursor"
      - $ref: "../parameters.yaml#/Limit"
    responses:
      "200":
        description: A page of invitations.
        content:
          application/json:
            schema: { $ref: "../schemas/organizations.yaml#/InvitationPage" }

invitation:
  delete:
    operationId: revokeInvitation
    tags: [Organizations]
    summary: Withdraw an invitation
    security: [{ bearer: [] }]
    x-role: organization.admin
    x-rate-limit: session
    x-errors: [NOT_FOUND]
    parameters:
      - $ref: "../parameters.yaml#/OrganizationId"
      - $ref: "../parameters.yaml#/InvitationId"
    responses:
      "204":
        description: Its link no longer works.
