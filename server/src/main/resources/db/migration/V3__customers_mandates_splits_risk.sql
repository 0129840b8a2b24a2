alter table merchants add column saves_cards boolean not null default true;

-- version rises when a key is added or retired; due_at is set while values wait to be encrypted again.
alter table keysets
    add column version    integer not null default 1,
    add column rotated_at timestamptz,
    add column due_at     timestamptz;

alter table payments
    add column customer_id text collate "C",
    add column mandate_id  text collate "C";
create index payments_by_customer on payments (merchant_id, livemode, customer_id, id) where customer_id is not null;
create index payments_by_mandate on payments (merchant_id, livemode, mandate_id, id) where mandate_id is not null;

create table customers (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    email       text,
    name        text,
    phone       text,
    metadata    json             not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id)
);

create table saved_cards (
    merchant_id       text collate "C" not null,
    livemode          boolean          not null,
    id                text collate "C" not null,
    customer_id       text collate "C",
    -- Set when the payer gave the card for one mandate. Nothing else may then charge it.
    mandate_id        text collate "C",
    summary           json             not null,
    sealed_card       bytea            not null,
    network_reference text,
    created_at        timestamptz      not null,
    primary key (merchant_id, livemode, id)
);
create index saved_cards_by_customer on saved_cards (merchant_id, livemode, customer_id, id) where customer_id is not null;

create table mandates (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    version     integer          not null,
    plan        json             not null,
    standing    json             not null,
    event_count integer          not null,
    created_at  timestamptz      not null,
    -- The rest is derived from the columns above.
    status      text             not null,
    card_id     text collate "C",
    due_at      timestamptz,
    primary key (merchant_id, livemode, id)
);
create index mandates_due on mandates (livemode, due_at) where due_at is not null;
create index mandates_by_card on mandates (merchant_id, livemode, card_id) where card_id is not null;

create table vendors (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    name        text             not null,
    share_bps   integer,
    iban        text,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id)
);

-- A tenant without a row has the defaults.
create table risk_settings (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    settings    json             not null,
    primary key (merchant_id, livemode)
);

create table risk_blocks (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    type        text             not null,
    value       text             not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id),
    unique (merchant_id, livemode, type, value)
);

-- The last hour's declines. A subject is a keyed hash of a card, an email or an address.
create table risk_declines (
    merchant_id  text collate "C" not null,
    livemode     boolean          not null,
    subject      text collate "C" not null,
    operation_id text collate "C" not null,
    declined_at  timestamptz      not null,
    primary key (merchant_id, livemode, subject, operation_id)
);
create index risk_declines_by_age on risk_declines (merchant_id, livemode, declined_at);
