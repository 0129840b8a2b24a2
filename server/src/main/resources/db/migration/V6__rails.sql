-- The rails that the operator has set up for a merchant. None is deleted, since its payments may yet be refunded.
create table rail_accounts (
    merchant_id   text collate "C" not null,
    livemode      boolean          not null,
    id            text collate "C" not null,
    type          text             not null,
    settings      json             not null,
    -- The adapter's own settings, whole, because some of them are secrets.
    sealed_config bytea            not null,
    created_at    timestamptz      not null,
    primary key (merchant_id, livemode, id)
);

-- What an adapter writes down before it sends, so that any node can later ask after the operation or undo it.
create table rail_notes (
    merchant_id  text collate "C" not null,
    livemode     boolean          not null,
    operation_id text collate "C" not null,
    note         json             not null,
    primary key (merchant_id, livemode, operation_id)
);

-- ISO 8583 trace numbers. One sequence serves every node and terminal, so no two messages near in time share one.
create sequence iso8583_traces;
