/**
 * The dashboard pages and forms that merchants and the operator share: disputes, reconciliation, teams and the
 * resolution of operator cases. Start with {@link DisputePages}.
 */
package io.sarraf.web.dashboard.common;
