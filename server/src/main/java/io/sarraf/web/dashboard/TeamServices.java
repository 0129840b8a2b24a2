package io.sarraf.web.dashboard;

import io.sarraf.backoffice.team.ActivityLog;
import io.sarraf.backoffice.team.Invitations;
import io.sarraf.backoffice.team.SignIns;
import io.sarraf.backoffice.team.Teams;
import io.sarraf.backoffice.team.Users;

/** The services for users, sign-in, teams, invitations and the activity log. */
public record TeamServices(Users users, SignIns signIns, Teams teams, Invitations invitations, ActivityLog activity) {}
