-- The least that a crash-safe payment has to keep: a key, the payment, an event and a ledger entry.
create table request_keys (
    merchant bigint, key text, fingerprint bytea, payment uuid, answer text, created timestamptz default now(),
    primary key (merchant, key)
);
create table payments (
    merchant bigint, id uuid, reference text, amount bigint, status text, card bytea, details jsonb, due timestamptz,
    primary key (merchant, id)
);
create index on payments (merchant, reference);
create index on payments (due) where due is not null;
create table events (merchant bigint, id uuid, payment uuid, body text, primary key (merchant, id));
create index on events (merchant, payment);
create table entries (
    merchant bigint, id uuid, payment uuid, debit text, credit text, amount bigint, primary key (merchant, id)
);
