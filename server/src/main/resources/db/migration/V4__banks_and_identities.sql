-- Shared tables: the registry. Test and live are apart by livemode. --------------------------------------------------

-- Banks, and other gateways that may resolve aliases.
create table participants (
    livemode      boolean          not null,
    handle        text collate "C" not null,
    role          text             not null,
    profile       json             not null,
    key_digest    text             not null unique,
    -- Rises with each new pair of keys. The key that we send to the bank is derived from it, and not stored.
    key_version   integer          not null,
    registered_at timestamptz      not null,
    primary key (livemode, handle)
);

-- A row is never deleted, which is what keeps a retired handle from being issued again.
create table identities (
    livemode         boolean          not null,
    handle           text collate "C" not null,
    display_name     text             not null,
    retired          boolean          not null default false,
    held             boolean          not null default false,
    hidden           boolean          not null default false,
    default_bank     text,
    -- Whether the customer chose the default, after which no bank may change it.
    customer_chose   boolean          not null default false,
    link_code_digest text,
    link_code_until  timestamptz,
    created_at       timestamptz      not null,
    updated_at       timestamptz      not null,
    primary key (livemode, handle)
);

create table identity_links (
    -- Always 'operator'. Key rotation finds a ciphertext's context by this column.
    merchant_id  text collate "C" not null,
    livemode     boolean          not null,
    handle       text collate "C" not null,
    bank         text collate "C" not null,
    state        text             not null,
    sealed_iban  bytea,
    account_type text             not null,
    customer_ref text             not null,
    linked_at    timestamptz      not null,
    primary key (merchant_id, livemode, handle, bank)
);

create table identity_audit (
    livemode   boolean          not null,
    id         text collate "C" not null,
    handle     text collate "C" not null,
    actor      text             not null,
    action     text             not null,
    detail     text,
    created_at timestamptz      not null,
    primary key (livemode, id)
);
create index identity_audit_by_handle on identity_audit (livemode, handle, id);
revoke update, delete, truncate on identity_audit from current_user;

-- A customer proving that a handle is theirs. The code itself is known only to their bank.
create table owner_sessions (
    digest     text primary key,
    livemode   boolean          not null,
    handle     text collate "C" not null,
    bank       text             not null,
    otp_token  text             not null,
    tries      integer          not null default 0,
    proved     boolean          not null default false,
    created_at timestamptz      not null
);
create index owner_sessions_by_handle on owner_sessions (livemode, handle, created_at);

-- Merchants' tables --------------------------------------------------------------------------------------------------

create table merchant_accounts (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    -- In order of preference.
    accounts    json             not null,
    primary key (merchant_id, livemode)
);

-- The bank rail's own record of each thing that it asks of a bank.
create table bank_transfers (
    merchant_id       text collate "C" not null,
    livemode          boolean          not null,
    operation_id      text collate "C" not null,
    stage             text             not null,
    payer_bank        text             not null,
    sealed_payer_iban bytea            not null,
    merchant_bank     text             not null,
    merchant_iban     text             not null,
    to_payer          boolean          not null,
    amount            bigint           not null,
    currency          text             not null,
    action            json,
    challenge         text,
    -- Real time. The bank is told not to act on the order after this.
    order_expires_at  timestamptz,
    transfer_ref      text,
    lypay_ref         text,
    failure           json,
    primary key (merchant_id, livemode, operation_id)
);

-- A secret that one step of a checkout leaves for the next.
create table stash (
    merchant_id  text collate "C" not null,
    livemode     boolean          not null,
    id           text collate "C" not null,
    sealed_value bytea            not null,
    due_at       timestamptz      not null,
    primary key (merchant_id, livemode, id)
);
create index stash_due on stash (livemode, due_at);

-- The format of a delivery to a payment's own URL. An endpoint has its own.
alter table deliveries add column own_format text;

alter table sandbox_attempts add column transfer json;

create index mandates_by_customer on mandates (merchant_id, livemode, (plan ->> 'customer_id')) where plan ->> 'customer_id' is not null;
