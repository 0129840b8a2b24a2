-- What the operator sets for each merchant ----------------------------------------------------------------------------

alter table merchants
    add column payout_policy json not null default '{"delay_days": 0, "reserve": {"percent_bps": 0, "days": 0}, "overdraft_limit": {}}',
    add column time_zone text not null default 'UTC',
    -- Null while the merchant is active.
    add column suspension json,
    -- Null while a reference may be paid more than once.
    add column unique_references_since timestamptz;

-- Balances -------------------------------------------------------------------------------------------------------------

-- The total 'sales/<hour>/<account>' is what the payments captured in that hour have left in a payable account.
insert into totals
select merchant_id, livemode, 'sales/' || to_char(captured_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24') || '/' || account, currency, sum(amount)
from (select entry.merchant_id, entry.livemode, capture.created_at as captured_at, entry.currency,
             unnest(array[entry.credit, entry.debit]) as account, unnest(array[entry.amount, -entry.amount]) as amount
      from ledger_entries capture
      join ledger_entries entry using (merchant_id, livemode, payment_id)
      where capture.kind = 'capture') sides
where account = 'merchant_payable' or account like 'vendor:%'
group by 1, 2, 3, 4;

-- The total 'excluded/suspense' is the sum of SuspenseExclusion over the payments.
with operations as (
    select merchant_id, livemode, id, currency, cases, operations::jsonb as siblings, operation,
           operation -> 'route' ->> 'settles_to' = 'merchant' as direct, operation ->> 'kind' as kind,
           operation -> 'progress' ->> 'state' as state, (operation ->> 'amount')::bigint as amount
    from payments, jsonb_array_elements(operations::jsonb) operation
    where cases is not null or operations::text like '%"late"%')
insert into totals
select merchant_id, livemode, 'excluded/suspense', currency, sum(amount)
from (select merchant_id, livemode, currency, amount
      from operations
      where kind in ('sale', 'capture') and state = 'late'
        and (direct or not jsonb_path_exists(siblings,
            '$[*] ? (@.kind == "return" && @.parent_id == $id && (@.progress.state == "succeeded" || @.progress.state == "late"))', operation))
      union all
      select merchant_id, livemode, currency, -amount
      from operations
      where direct and (kind = 'return' and state in ('succeeded', 'late') or kind = 'refund' and state = 'late')
      union all
      select merchant_id, livemode, currency,
             ((dispute ->> 'amount')::bigint - (dispute ->> 'borne')::bigint) * case when direct then -1 else 1 end
      from operations, json_array_elements(cases -> 'disputes') dispute
      where kind in ('sale', 'capture') and state = 'succeeded'
        and case when direct then dispute ->> 'status' = 'lost' else dispute ->> 'status' in ('open', 'under_review') end) parts
group by 1, 2, 3, 4;

create table adjustments (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    id          text collate "C" not null,
    vendor_id   text,
    amount      bigint           not null check (amount <> 0),
    currency    text             not null,
    against     text             not null,
    reason      text             not null,
    author      text             not null,
    created_at  timestamptz      not null,
    primary key (merchant_id, livemode, id)
);
revoke update, delete, truncate on adjustments from current_user;

-- Payouts --------------------------------------------------------------------------------------------------------------

-- What the operator held for the merchant and its vendors when the batch was made. Null in payouts made without that check.
alter table payouts add column held numeric;

alter table payout_batches
    add column held_back json not null default '[]',
    add column held_back_count bigint not null default 0;

-- Accounts that have returned a payout. Nothing is paid to one until the operator confirms it, which deletes the row.
create table returned_accounts (
    merchant_id text collate "C" not null,
    livemode    boolean          not null,
    iban        text collate "C" not null,
    payout_id   text collate "C" not null,
    primary key (merchant_id, livemode, iban)
);

-- An account counts as returned unless a later payout to it has been paid.
insert into returned_accounts
select merchant_id, livemode, iban, max(id) filter (where status = 'returned')
from payouts
group by 1, 2, 3
having max(id) filter (where status = 'returned') > coalesce(max(id) filter (where status = 'paid'), '');
