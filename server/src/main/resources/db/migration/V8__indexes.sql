create index idempotency_keys_by_age on idempotency_keys (created_at);

-- While a table is nearly empty, any index that starts with the tenant looks as good as the primary key, and a plan that is
-- prepared then reads all of a tenant's rows for each one that it wants. A predicate keeps an index to its own queries.
drop index payments_by_amount, events_by_object, ledger_entries_by_payment, unique_references_by_payment, risk_declines_by_age;
create index payments_by_amount on payments (merchant_id, livemode, amount, id) where amount > 0;
create index events_by_object on events (merchant_id, livemode, object_id) where object_id is not null;
create index ledger_entries_by_payment on ledger_entries (merchant_id, livemode, payment_id) where payment_id is not null;
create index ledger_entries_of_payouts on ledger_entries (merchant_id, livemode) where payment_id is null;
create index unique_references_by_payment on unique_references (merchant_id, livemode, payment_id) where payment_id is not null;
create index risk_declines_by_age on risk_declines (merchant_id, livemode, declined_at) where declined_at is not null;

drop index card_tokens_due, stash_due, payouts_by_batch, identity_audit_by_handle;
create index card_tokens_due on card_tokens (livemode, due_at) where due_at is not null;
create index stash_due on stash (livemode, due_at) where due_at is not null;
create index payouts_by_batch on payouts (batch_id, id) where batch_id is not null;
create index identity_audit_by_handle on identity_audit (livemode, handle, id) where handle is not null;
