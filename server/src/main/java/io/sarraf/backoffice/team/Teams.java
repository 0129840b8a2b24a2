package io.sarraf.backoffice.team;

import static java.util.Objects.requireNonNullElse;

import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Tenant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Who belongs to which merchant. The operator has a team too, whose members have their role at every merchant. */
public final class Teams {
    private final Database database;

    public record Member(String id, String email, Role role, boolean hasTotp) {}

    public Teams(Database database) {
        this.database = database;
    }

    /** By merchant id. */
    public Map<String, Role> rolesOf(Users.User user) {
        Map<String, Role> roles = new TreeMap<>();
        database.list(
                        Sql.of("select * from members where user_id = ?", user.id()),
                        row -> Map.entry(row.text("merchant_id"), row.constant("role", Role.class)))
                .forEach(role -> roles.put(role.getKey(), role.getValue()));
        return roles;
    }

    public List<Member> members(String merchantId) {
        return database.list(
                Sql.of(
                        "select u.*, m.role from members m join users u on u.id = m.user_id where m.merchant_id = ? order by u.email",
                        merchantId),
                row -> new Member(
                        row.text("id"),
                        row.text("email"),
                        row.constant("role", Role.class),
                        Users.map(row).hasTotp()));
    }

    /** @param role null to remove the member */
    public Member change(String merchantId, String userId, @Nullable Role role, Actor actor) {
        return database.inTransaction(() -> {
            database.lock("team " + merchantId);
            List<Member> members = members(merchantId);
            Member member = members.stream()
                    .filter(each -> each.id().equals(userId))
                    .findFirst()
                    .orElseThrow(() -> Rejection.notFound("member"));
            requireCovers(actor, member.role());
            requireCovers(actor, requireNonNullElse(role, Role.READ_ONLY));
            if (member.role() == Role.OWNER
                    && role != Role.OWNER
                    && members.stream()
                                    .filter(each -> each.role() == Role.OWNER)
                                    .count()
                            == 1) {
                throw Rejection.conflict("last_owner", "A team keeps at least one owner. Make another first.");
            }
            // The member has seen the invitation links that they made, and could use one to come back. These are
            // deleted first, in the same order as in join, because Citus locks each whole table.
            database.update(Sql.of("delete from invitations where invited_by = ?", member.email())
                    .addIfGiven(
                            "and merchant_id = ?",
                            merchantId.equals(Tenant.OPERATOR.merchantId()) ? null : merchantId));
            database.update((role == null ? Sql.of("delete from members") : Sql.of("update members set role = ?", role))
                    .add("where merchant_id = ? and user_id = ?", merchantId, userId));
            return new Member(member.id(), member.email(), requireNonNullElse(role, member.role()), member.hasTotp());
        });
    }

    /** Someone who is a member already keeps their role. */
    void join(String merchantId, Users.User user, Role role) {
        // Another link to the same person would let them back in after they are removed.
        database.update(Sql.of(
                "delete from invitations where merchant_id = ? and email = ? and role is not null",
                merchantId,
                user.email()));
        database.update(Sql.of(
                "insert into members (merchant_id, user_id, role) values (?, ?, ?) on conflict do nothing",
                merchantId,
                user.id(),
                role));
    }

    static void requireCovers(Actor actor, Role role) {
        if (!actor.role().covers(role)) {
            throw new Rejection(
                    Rejection.Kind.FORBIDDEN, "permission_denied", "Only an owner can make or change an owner.");
        }
    }
}
