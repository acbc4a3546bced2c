INSERT INTO merchant (merchant_id, name) VALUES ('OLD', 'Old Shop')
GO
INSERT INTO transfer (from_merchant_id, to_merchant_id, amount) VALUES ('OLD', 'OLD', 77)
GO
INSERT INTO audit_log (message) VALUES ('opened')
