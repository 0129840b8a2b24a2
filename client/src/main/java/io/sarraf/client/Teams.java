package io.sarraf.client;

import io.sarraf.client.http.JsonObject;
import io.sarraf.client.model.ActivityEntry;
import io.sarraf.client.model.Invitation;
import io.sarraf.client.model.Member;
import io.sarraf.client.model.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dashboard's users. The merchant id {@code operator} is the operator's own team. */
public final class Teams {
    private final ApiCaller caller;

    Teams(ApiCaller caller) {
        this.caller = caller;
    }

    public List<Member> members(String merchantId) {
        return caller.get(ApiCaller.path("/admin/v1/merchants/{}/members", merchantId))
                .objects("data", Member::new);
    }

    public Member setRole(String merchantId, String userId, Role role) {
        return new Member(caller.send(
                "PATCH",
                ApiCaller.path("/admin/v1/merchants/{}/members/{}", merchantId, userId),
                JsonObject.EMPTY.with("role", role)));
    }

    public void remove(String merchantId, String userId) {
        caller.send("DELETE", ApiCaller.path("/admin/v1/merchants/{}/members/{}", merchantId, userId), null);
    }

    /** Pass its URL on yourself: Sarraf sends no email. */
    public Invitation invite(String merchantId, String email, Role role) {
        return new Invitation(caller.post(
                ApiCaller.path("/admin/v1/merchants/{}/invitations", merchantId),
                JsonObject.EMPTY.with("email", email).with("role", role)));
    }

    public List<Invitation> invitations(String merchantId) {
        return caller.get(ApiCaller.path("/admin/v1/merchants/{}/invitations", merchantId))
                .objects("data", Invitation::new);
    }

    public void withdraw(String merchantId, String invitationId) {
        caller.send("DELETE", ApiCaller.path("/admin/v1/merchants/{}/invitations/{}", merchantId, invitationId), null);
    }

    public Invitation resetPassword(String email) {
        return new Invitation(caller.post("/admin/v1/password-resets", JsonObject.EMPTY.with("email", email)));
    }

    public Listing<ActivityEntry> activity(@Nullable String merchantId) {
        return caller.list("/admin/v1/activity", JsonObject.EMPTY.with("merchant_id", merchantId), ActivityEntry::new);
    }
}
