/**
 * The dashboard for merchants and the operator, with its sign-in pages. Its pages call the API's own handlers. Start
 * with {@link Dashboard}, which lists the pages and checks the user's role.
 */
package io.sarraf.web.dashboard;
