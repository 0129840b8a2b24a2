package io.sarraf.web.dashboard.operator;

import io.sarraf.platform.tenant.Mode;
import io.sarraf.web.dashboard.request.ApiObject;
import io.sarraf.web.dashboard.request.DashboardRequest;
import io.sarraf.web.dashboard.view.Cell;
import java.util.function.Function;

/** Names the merchant or vendor of a row in an operator's table, with links. */
final class PartyLinks {
    private final DashboardRequest request;
    private final Function<String, String> merchantName;

    PartyLinks(DashboardRequest request) {
        this.request = request;
        merchantName = request.namesIn("/admin/v1/merchants");
    }

    Cell merchant(ApiObject party) {
        String id = party.text("merchant_id");
        return party.has("vendor") ? merchant(id) : Cell.link(party.text("name"), request.url("/merchants/" + id));
    }

    Cell merchant(String id) {
        return Cell.link(merchantName.apply(id), request.url("/merchants/" + id));
    }

    /** Empty for the merchant itself. */
    Cell vendor(ApiObject party, Mode mode) {
        return Cell.link(
                party.has("vendor") ? party.text("name") : "",
                DashboardRequest.home(party.text("merchant_id"), mode) + "/vendors/" + party.text("vendor"));
    }
}
