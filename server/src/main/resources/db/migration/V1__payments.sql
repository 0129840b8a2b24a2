-- Conventions, which keep the schema fit for sharding by merchant:
--   * a merchant's table leads its primary key with (merchant_id, livemode), and every statement on the path of a
--     payment filters on both;
--   * no triggers, and no foreign keys from those tables, which would lock the merchant's row on every payment;
--   * ids sort by time under the "C" collation, so a primary key also serves "newest first";
--   * due_at is in the merchant's own time (see merchants.test_clock_seconds) and doubles as the lease on the row.

-- Shared tables ------------------------------------------------------------------------------------------------------

-- Tink keysets, encrypted with the master key, which is never stored here.
create table keysets (
    name      text primary key,
    encrypted bytea not null
);

create table merchants (
    id                 text collate "C" primary key,
    name               text        not null,
    -- Sandbox Shop: test mode only, and its webhooks may go to loopback.
    sandbox            boolean     not null,
    fees               json        not null,
    rate_limits        json        not null,
    test_clock_seconds bigint      not null default 0,
    created_at         timestamptz not null
);
create unique index merchants_one_sandbox on merchants (sandbox) where sandbox;
create index merchants_with_moved_clock on merchants (test_clock_seconds) where test_clock_seconds > 0;

create table api_keys (
    digest      bytea primary key,
    id          text collate "C" not null unique,
    -- 'operator' for admin keys.
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    kind        text             not null,
    name        text,
    -- Null when the key is unrestricted.
    permissions text[],
    last4       text             not null,
    created_at  timestamptz      not null,
    expires_at  timestamptz
);
create index api_keys_by_merchant on api_keys (merchant_id, id);

-- Merchants' tables --------------------------------------------------------------------------------------------------

create table idempotency_keys (
    merchant_id   text collate "C" not null,
    livemode      boolean          not null,
    key_kind      text collate "C" not null,
    key           text collate "C" not null,
    fingerprint   bytea            not null,
    -- Set while the request waits for a rail: what it started, and when it can no longer be running.
    operation_id  text,
    running_until timestamptz,
    status        smallint,
    sealed_answer bytea,
    created_at    timestamptz      not null,
    primary key (merchant_id, livemode, key_kind, key)
);

-- A payment and its operations are one row, so one version check covers every decision about it.
create table payments (
    merchant_id     text collate "C" not null,
    livemode        boolean          not null,
    id              text collate "C" not null,
    version         integer          not null,
    status          text             not null,
    terms           json             not null,
    operations      json             not null,
    event_count     integer          not null,
    -- The card number, encrypted by the vault, for as long as an attempt may need it.
    sealed_card     bytea,
    created_at      timestamptz      not null,
    -- The rest is derived from the columns above, for filters, timers and reports.
    amount          bigint           not null,
    currency        text             not null,
    reference       text collate "C",
    amount_captured bigint           not null,
    amount_refunded bigint           not null,
    needs_operator  boolean          not null,
    due_at          timestamptz,
    primary key (merchant_id, livemode, id),
    constraint payments_amounts check (amount_refunded <= amount_captured and amount_captured <= amount)
);
create index payments_by_reference on payments (merchant_id, livemode, reference, id) where reference is not null;
create index payments_by_rare_status on payments (merchant_id, livemode, status, id) where status <> 'captured';
create index payments_due on payments (livemode, due_at) where due_at is not null;
create index payments_for_operator on payments (id) where needs_operator;

-- Each entry moves an amount from one account to another, so it carries its own debit and credit.
create table ledger_entries (
    merchant_id  text collate "C" not null,
    livemode     boolean          not null,
    id           text collate "C" not null,
    kind         text             not null,
    debit        text             not null,
    credit       text             not null,
    amount       bigint           not null,
    currency     text             not null,
    payment_id   text collate "C",
    operation_id text,
    created_at   timestamptz      not null,
    primary key (merchant_id, livemode, id)
);
create index ledger_entries_by_payment on ledger_entries (merchant_id, livemode, payment_id);
revoke update, delete, truncate on ledger_entries from current_user;

create table events (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    type        text             not null,
    object_id   text collate "C" not null,
    sequence    integer          not null,
    data        json             not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id)
);
create index events_by_object on events (merchant_id, livemode, object_id);

create table webhook_endpoints (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    url         text             not null,
    -- The event types it takes, with wildcards: '*', 'payment.*'.
    events      text[]           not null,
    format      text             not null,
    description text,
    enabled     boolean          not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id)
);

create table webhook_secrets (
    merchant_id     text collate "C" not null,
    livemode        boolean          not null,
    -- An endpoint's id, or 'own_url' for the secret that signs a payment's own webhook_url.
    target          text collate "C" not null,
    sealed          bytea            not null,
    sealed_previous bytea,
    previous_until  timestamptz,
    primary key (merchant_id, livemode, target)
);

-- The outbox: one row for each event and target, written in the event's own commit.
create table deliveries (
    merchant_id  text collate "C" not null,
    livemode     boolean          not null,
    event_id     text collate "C" not null,
    target       text collate "C" not null,
    own_url      text,
    -- Deliveries in one lane share a bound on calls in flight.
    lane         text collate "C" not null,
    attempts     integer          not null default 0,
    -- The value of attempts at the last resend, where the retry schedule starts over.
    resent_after integer          not null default 0,
    due_at       timestamptz,
    primary key (merchant_id, livemode, event_id, target)
);
create index deliveries_due on deliveries (livemode, due_at) where due_at is not null;

create table delivery_attempts (
    merchant_id     text collate "C" not null,
    livemode        boolean          not null,
    event_id        text collate "C" not null,
    id              text collate "C" not null,
    target          text             not null,
    url             text             not null,
    attempt         integer          not null,
    response_status smallint,
    -- Null when the receiver acknowledged.
    error           text,
    duration_ms     integer          not null,
    next_attempt_at timestamptz,
    created_at      timestamptz      not null,
    primary key (merchant_id, livemode, event_id, id)
);
