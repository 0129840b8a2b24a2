package io.sarraf.web.http;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.sarraf.backoffice.team.Actor;
import io.sarraf.merchant.Merchant;
import io.sarraf.payment.NewPayment;
import io.sarraf.platform.Page;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.idempotency.Answer;
import io.sarraf.platform.input.Field;
import io.sarraf.platform.input.Fields;
import io.sarraf.platform.input.Input;
import io.sarraf.platform.tenant.Tenant;
import java.time.Duration;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An authenticated request, as a handler sees it. */
public final class ApiRequest {
    private final Context context;
    private final Tenant tenant;
    private final @Nullable Merchant merchant;
    private final @Nullable Actor actor;
    private final Parts parts;
    private final Fields body;
    private final Query query;

    /** The request's input. For an {@link InProcessApi} call it differs from the HTTP request in the context. */
    record Parts(
            Map<String, String> path,
            @Nullable String query,
            ObjectNode body,
            @Nullable Upload upload) {}

    ApiRequest(Context context, Tenant tenant, @Nullable Merchant merchant, @Nullable Actor actor, Parts parts) {
        this.context = context;
        this.tenant = tenant;
        this.merchant = merchant;
        this.actor = actor;
        this.parts = parts;
        this.body = new Fields(parts.body());
        this.query = new Query(parts.query());
    }

    /**
     * The dashboard user or admin key that made the request. Do not use it on a route that a merchant's key can call.
     */
    public Actor actor() {
        return requireNonNull(actor);
    }

    /** The uploaded file, for an {@link ApiPipeline.FileHandler}. */
    public Upload upload() {
        return new Field<>("file", Optional.ofNullable(parts.upload())).required();
    }

    /** Answers with the page of a list that the query asks for. */
    public ApiAction paged(Function<Page.Request, Page<?>> list) {
        Page.Request page = query.page();
        return () -> Answer.ok(list.apply(page));
    }

    public Context context() {
        return context;
    }

    public Tenant tenant() {
        return tenant;
    }

    /** The key's merchant. An admin key has none. */
    public Merchant merchant() {
        return requireNonNull(merchant);
    }

    /** A payment for the key's merchant and mode. */
    public NewPayment newPayment(long amount, Currency currency) {
        return NewPayment.of(merchant(), tenant.mode(), amount, currency);
    }

    /** The {@code {id}} in the path. */
    public String id() {
        return path("id");
    }

    public String path(String name) {
        return Input.requireStorable(requireNonNull(parts.path().get(name)), name);
    }

    public Fields body() {
        return body;
    }

    public Query query() {
        return query;
    }

    /** How long the old key or secret stays valid after a rotation. */
    public Duration overlap() {
        return Duration.ofSeconds(
                body.number("overlap_seconds", 0, Duration.ofDays(7).toSeconds())
                        .or(Duration.ofDays(1).toSeconds()));
    }

    public Answer answer(Rejection rejection) {
        return ErrorResponses.answer(rejection, Responses.requestId(context));
    }

    public void requireTestMode() {
        if (tenant().livemode()) {
            throw new Rejection(Rejection.Kind.FORBIDDEN, "test_mode_only", "This route takes a test key.");
        }
    }

    void rejectUnknown() {
        body.rejectUnknown();
        query.rejectUnknown();
    }
}
