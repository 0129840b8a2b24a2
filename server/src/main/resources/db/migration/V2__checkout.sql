alter table merchants add column branding json not null default '{}';

-- Apart from merchants, whose row every request reads.
create table merchant_logos (
    merchant_id  text collate "C" primary key,
    content_type text  not null,
    image        bytea not null
);

-- A card that waits for its one use.
create table card_tokens (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    sealed_card bytea            not null,
    expires_at  timestamptz      not null,
    due_at      timestamptz      not null,
    primary key (merchant_id, livemode, id)
);
create index card_tokens_due on card_tokens (livemode, due_at);

-- Unlogged, so a CVC never reaches the write-ahead log, a standby or a physical backup. A database crash empties it.
create unlogged table card_token_cvcs (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    sealed_cvc  bytea            not null,
    primary key (merchant_id, livemode, id)
);

-- The primary key is what makes a token single-use: a second commit that spends it fails as a whole.
create table spent_card_tokens (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    expired     boolean          not null,
    primary key (merchant_id, livemode, id)
);

create table payment_links (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    offer       json             not null,
    active      boolean          not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id)
);

-- The sandbox bank's own books, for attempts that wait for the payer.
create table sandbox_attempts (
    merchant_id   text collate "C" not null,
    livemode      boolean          not null,
    operation_id  text collate "C" not null,
    action        json             not null,
    wrong_codes   integer          not null default 0,
    authenticated boolean          not null default false,
    -- The answer that the bank has in store, null being approval, and how long it takes to give it.
    failure       json,
    delay_seconds integer          not null,
    -- Null until the payer has done their part.
    decided_at    timestamptz,
    primary key (merchant_id, livemode, operation_id)
);
