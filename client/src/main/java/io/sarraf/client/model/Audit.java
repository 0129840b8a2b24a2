package io.sarraf.client.model;

import io.sarraf.client.http.JsonBacked;
import io.sarraf.client.http.JsonObject;
import java.util.List;

/** Whether the ledger agrees with every payment. */
public final class Audit extends JsonBacked {
    public Audit(JsonObject json) {
        super(json);
    }

    public boolean ok() {
        return json().flag("ok");
    }

    /** The first 100. */
    public List<AuditProblem> problems() {
        return json().objects("problems", AuditProblem::new);
    }

    public long paymentsChecked() {
        return json().number("payments_checked");
    }

    public long entriesChecked() {
        return json().number("entries_checked");
    }
}
