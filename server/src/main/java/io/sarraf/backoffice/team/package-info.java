/**
 * The dashboard's users: sign-in, roles, invitations and the activity log. Start with {@link Teams}, and then read
 * {@link SignIns}.
 */
package io.sarraf.backoffice.team;
