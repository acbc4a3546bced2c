CREATE FUNCTION calculate_fee (@amount DECIMAL(12,2)) RETURNS DECIMAL(12,2) AS
BEGIN RETURN ROUND(@amount * 0.015, 2) END
GO
CREATE PROCEDURE write_audit @message VARCHAR(50) AS
INSERT INTO audit_log (message) VALUES (@message)
GO
CREATE PROCEDURE close_merchant @p_merchant VARCHAR(15) AS
BEGIN
  UPDATE m SET name = 'closed' FROM merchant m WHERE merchant_id = @p_merchant
  DELETE FROM transfer WHERE from_merchant_id = @p_merchant
  EXEC write_audit 'closed'
END
GO
CREATE PROCEDURE split_amount @amount INT, @half INT OUTPUT, @rest INT OUTPUT AS
SELECT @half = @amount / 2, @rest = @amount - @amount / 2
GO
CREATE PROCEDURE list_payments @p_merchant VARCHAR(15) AS
SELECT payment_id, card_type_id FROM merchant_payment WHERE merchant_id = @p_merchant
