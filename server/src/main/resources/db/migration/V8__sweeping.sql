create index idempotency_keys_by_age on idempotency_keys (merchant_id, livemode, created_at);
