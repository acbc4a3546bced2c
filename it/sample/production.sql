INSERT INTO card_type VALUES (1, 'Debit'), (2, 'Credit');

INSERT INTO merchant
SELECT 'RS-' || 100000 + n, n, 'Real shop ' || n, '+372 5550 ' || 1000 + n
FROM generate_series(1, 20) AS n;

INSERT INTO merchant_payment (merchant_id, card_type_id, paid_on, amount, message, acceptor_code)
SELECT 'RS-' || 100001 + n % 20, 1 + n % 2, DATE '2025-12-01' + n, n * 1.25, 'Private note ' || n, 'ACCEPTOR' || 7000 + n
FROM generate_series(1, 61) AS n;
