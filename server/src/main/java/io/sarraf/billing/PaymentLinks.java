package io.sarraf.billing;

import static io.sarraf.platform.db.Sql.OF_TENANT;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.payment.NewPayment;
import io.sarraf.payment.PaymentCreator;
import io.sarraf.payment.core.Payment;
import io.sarraf.payment.loop.Responder;
import io.sarraf.platform.Ids;
import io.sarraf.platform.Json;
import io.sarraf.platform.Page;
import io.sarraf.platform.crypto.SignedLinks;
import io.sarraf.platform.db.Database;
import io.sarraf.platform.db.Row;
import io.sarraf.platform.db.Sql;
import io.sarraf.platform.error.Rejection;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.net.URI;
import java.sql.SQLException;
import java.time.Instant;

/** A merchant's payment links. */
public final class PaymentLinks {
    public static final String PAGES = "/link";

    private final Database database;
    private final PaymentCreator paymentCreator;
    private final Merchants merchants;
    private final SignedLinks links;

    public PaymentLinks(Database database, PaymentCreator paymentCreator, Merchants merchants, SignedLinks links) {
        this.database = database;
        this.paymentCreator = paymentCreator;
        this.merchants = merchants;
        this.links = links;
    }

    public PaymentLink create(Merchant merchant, Mode mode, PaymentLink.Offer offer) {
        paymentCreator.check(merchant, mode, offer.terms());
        Instant now = merchants.now(merchant, mode);
        return existing(Sql.of(
                "insert into payment_links (merchant_id, livemode, id, offer, active, created_at) values (?, ?, ?, ?::json, true, ?) returning *",
                merchant.in(mode),
                Ids.next("link", now),
                Json.store(offer),
                now));
    }

    public PaymentLink get(Tenant tenant, String id) {
        return existing(Sql.of("select * from payment_links " + OF_TENANT + " and id = ?", tenant, id));
    }

    public Page<PaymentLink> list(Tenant tenant, Page.Request page) {
        return database.page(
                Sql.of("select * from payment_links " + OF_TENANT, tenant), page, PaymentLinks::map, PaymentLink::id);
    }

    /** Payments that the link has already created do not change. */
    public PaymentLink setActive(Tenant tenant, String id, boolean active) {
        return existing(Sql.of(
                "update payment_links set active = ? " + OF_TENANT + " and id = ? returning *", active, tenant, id));
    }

    public URI url(PaymentLink link) {
        return links.url(PAGES, link.tenant(), link.id());
    }

    public PaymentLink open(String token) {
        SignedLinks.Target target = links.open(PAGES, token);
        return get(target.tenant(), target.id());
    }

    public Payment startPayment(PaymentLink link, long amount) {
        if (!link.active() || !link.accepts(amount)) {
            throw Rejection.conflict("invalid_state", "The link is switched off, or does not take this amount.");
        }
        Merchant merchant = merchants.cached(link.tenant().merchantId());
        return paymentCreator.create(
                NewPayment.ofLink(
                        merchant, link.tenant().mode(), link.id(), link.offer().terms(), amount),
                Responder.payment());
    }

    private PaymentLink existing(Sql sql) {
        return database.first(sql, PaymentLinks::map).orElseThrow(() -> Rejection.notFound("payment link"));
    }

    private static PaymentLink map(Row row) throws SQLException {
        return new PaymentLink(
                row.tenant(),
                row.text("id"),
                row.json("offer", PaymentLink.Offer.class),
                row.flag("active"),
                row.time("created_at"));
    }
}
