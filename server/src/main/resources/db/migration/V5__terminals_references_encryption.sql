alter table merchants add column relays_otp boolean not null default false;

alter table customers add column external_id text;
create unique index customers_by_external_id on customers (merchant_id, livemode, external_id) where external_id is not null;

-- Names that a caller has given to a payment or to a request on one, and may not use again.
create table unique_references (
    merchant_id  text collate "C" not null,
    livemode     boolean          not null,
    scope        text collate "C" not null,
    reference    text collate "C" not null,
    payment_id   text collate "C" not null,
    -- An operation's id, or a word for what has none.
    subject      text collate "C" not null,
    memo         json             not null,
    primary key (merchant_id, livemode, scope, reference)
);
create index unique_references_by_payment on unique_references (merchant_id, livemode, payment_id);

create table terminals (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    terminal    json             not null,
    primary key (merchant_id, livemode, id)
);

create table encryption_keys (
    merchant_id        text collate "C" not null,
    livemode           boolean          not null,
    id                 text collate "C" not null,
    padding            text             not null,
    sealed_private_key bytea            not null,
    primary key (merchant_id, livemode, id)
);
