-- A pgbench script: one payment, as the commit before the rail is called and the commit after.
\set n random(1, 9000000000000000)
with claimed as (
    insert into request_keys (merchant, key, fingerprint) values (1, :n::text, '\x00') on conflict do nothing returning 1
)
insert into payments select 1, md5(:n::text)::uuid, :n::text, 100, 'processing', '\x00', '{"a":1}', now() from claimed;
with paid as (
    update payments set status = 'captured', due = null where merchant = 1 and id = md5(:n::text)::uuid returning id
), answered as (
    update request_keys set answer = repeat('x', 220) where merchant = 1 and key = :n::text
), announced as (
    insert into events select 1, id, id, repeat('x', 220) from paid
)
insert into entries select 1, id, id, 'rail', 'merchant', 100 from paid;
