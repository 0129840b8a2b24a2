-- Running totals -------------------------------------------------------------------------------------------------------

-- A commit appends what it adds to each total, so that no row is ever contended. A worker folds the rows into totals.
create table tallies (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    currency    text             not null,
    names       text[]           not null,
    amounts     bigint[]         not null
);
create index tallies_by_tenant on tallies (merchant_id, livemode);
alter table tallies set (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 5000, vacuum_truncate = false);

-- A name is 'account/<ledger account>', or 'day/<date>/<figure>'.
create table totals (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    name        text collate "C" not null,
    currency    text             not null,
    amount      numeric          not null,
    primary key (merchant_id, livemode, name, currency)
) with (fillfactor = 70);

insert into totals
select merchant_id, livemode, 'account/' || side.account, currency, sum(side.amount)
from ledger_entries, lateral (values (credit, amount), (debit, -amount)) side (account, amount)
group by 1, 2, 3, 4;

insert into totals
select merchant_id, livemode, 'day/' || (created_at at time zone 'UTC')::date || '/' || figure.name, currency, sum(figure.amount)
from payments, lateral (
    values ('paid', (status in ('authorized', 'captured', 'partially_refunded', 'refunded'))::int::bigint),
           ('captured', amount_captured),
           ('refunded', amount_refunded),
           ('failed', (status in ('failed', 'expired', 'canceled') and operations -> -1 ->> 'attempt' is not null
               and operations -> -1 #>> '{progress,failure,code}' is not null)::int::bigint)
    union all
    select 'failure/' || (operation #>> '{progress,failure,code}'), 1
    from json_array_elements(operations) operation
    where operation ->> 'attempt' is not null and operation #>> '{progress,failure,code}' is not null) figure (name, amount)
where payments.amount > 0 and figure.amount <> 0
group by 1, 2, 3, 4;

-- Search, disputes and the operator's decisions -------------------------------------------------------------------------

alter table payments
    add column cases json,
    add column email text collate "C",
    add column last4 text collate "C";
update payments set
    email = lower(terms ->> 'customer_email'),
    last4 = (select coalesce(operation #>> '{attempt,method,card,last4}', operation #>> '{attempt,method,account,last4}')
             from json_array_elements(operations) with ordinality each_one (operation, position)
             where operation ->> 'attempt' is not null order by position desc limit 1);
create index payments_by_email on payments (merchant_id, livemode, email, id) where email is not null;
create index payments_by_last4 on payments (merchant_id, livemode, last4, id) where last4 is not null;
create index payments_by_amount on payments (merchant_id, livemode, amount, id);

-- The rails' own names for operations.
create table rail_references (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    reference   text collate "C" not null,
    payment_id  text collate "C" not null,
    primary key (merchant_id, livemode, reference, payment_id)
);
insert into rail_references
select distinct merchant_id, livemode, operation ->> 'rail_reference', id
from payments, json_array_elements(operations) operation
where operation ->> 'rail_reference' is not null;

-- A dispute is decided in its payment's row. This one lists it, and holds its evidence.
create table disputes (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    status      text             not null,
    evidence    text,
    primary key (merchant_id, livemode, id)
);

create table dispute_files (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    dispute_id  text collate "C" not null,
    id          text collate "C" not null,
    name        text             not null,
    content     bytea            not null,
    primary key (merchant_id, livemode, dispute_id, id)
);

-- Payouts --------------------------------------------------------------------------------------------------------------

create table payout_accounts (
    merchant_id text collate "C" not null,
    currency    text             not null,
    iban        text             not null,
    primary key (merchant_id, currency)
);

create table payout_batches (
    id         text collate "C" primary key,
    livemode   boolean     not null,
    currency   text        not null,
    debtor     json        not null,
    skipped    text[]      not null,
    created_at timestamptz not null
);

create table payouts (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    batch_id    text collate "C" not null,
    vendor_id   text,
    name        text             not null,
    iban        text             not null,
    amount      bigint           not null,
    currency    text             not null,
    status      text             not null,
    reason      text,
    event_count integer          not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id)
);
create index payouts_by_batch on payouts (batch_id, id);

-- Reconciliation. A file that spans merchants belongs to 'operator' ------------------------------------------------------

create table reconciliations (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    digest      text             not null,
    name        text,
    status      text             not null,
    progress    json             not null,
    error       text,
    -- Names the run that may write, and when it last did.
    run         text             not null,
    alive_at    timestamptz      not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id),
    unique (merchant_id, livemode, digest)
);
create unique index reconciliations_one_at_a_time on reconciliations (merchant_id, livemode) where status = 'running';

create table reconciliation_lines (
    merchant_id       text collate "C" not null,
    livemode          boolean          not null,
    reconciliation_id text collate "C" not null,
    id                text collate "C" not null,
    result            text             not null,
    -- What the line settles. No later line, in any file, can settle it again.
    claim             text collate "C",
    detail            json             not null,
    primary key (merchant_id, livemode, reconciliation_id, id)
);
create index reconciliation_lines_by_claim on reconciliation_lines (merchant_id, livemode, claim) where claim is not null;
create index reconciliation_lines_to_look_at on reconciliation_lines (merchant_id, livemode, reconciliation_id, result, id)
    where result <> 'matched';

-- People. These tables are shared, and a merchant_id of 'operator' means the operator's own team ------------------------

create table users (
    -- These two are here because every encrypted value is bound to a tenant.
    merchant_id   text collate "C" not null default 'operator',
    livemode      boolean          not null default true,
    id            text collate "C" primary key,
    email         text             not null unique,
    password_hash text             not null,
    sealed_totp   bytea,
    -- The last time step whose code was taken, so that no code works twice.
    totp_step     bigint           not null default 0
);

create table members (
    merchant_id text collate "C" not null,
    user_id     text collate "C" not null,
    role        text             not null,
    primary key (merchant_id, user_id)
);
create index members_by_user on members (user_id);

-- With no role it resets a password.
create table invitations (
    digest      text collate "C" primary key,
    id          text collate "C" not null,
    merchant_id text collate "C" not null,
    email       text             not null,
    role        text,
    invited_by  text             not null,
    expires_at  timestamptz      not null
);

create table sign_ins (
    digest     text collate "C" primary key,
    user_id    text collate "C" not null,
    expires_at timestamptz      not null
);

create table sign_in_tries (
    subject    text collate "C" primary key,
    tries      integer     not null,
    expires_at timestamptz not null
);

create table activity (
    merchant_id text collate "C" not null,
    id          text collate "C" not null,
    actor       text             not null,
    action      text             not null,
    target      text,
    -- Null if the node stopped before it knew.
    result      text,
    address     text             not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, id)
);
