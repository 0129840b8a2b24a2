package io.sarraf.backoffice;

import io.sarraf.merchant.Merchant;
import io.sarraf.merchant.Merchants;
import io.sarraf.platform.tenant.Mode;
import io.sarraf.platform.tenant.Tenant;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Changes a merchant's settings, together with what must follow from the change. */
public record MerchantUpdates(Merchants merchants, Consumer<Tenant> resumeBilling) {
    public Merchant apply(String id, UnaryOperator<Merchant> edit) {
        return merchants.update(id, before -> {
            Merchant after = edit.apply(before);
            if (before.status() == Merchant.Status.SUSPENDED && after.status() == Merchant.Status.ACTIVE) {
                Stream.of(Mode.values()).map(after::in).forEach(resumeBilling);
            }
            return after;
        });
    }
}
