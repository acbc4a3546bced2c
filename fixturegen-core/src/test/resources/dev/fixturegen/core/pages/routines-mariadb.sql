CREATE FUNCTION calculate_fee(amount DECIMAL(12,2)) RETURNS DECIMAL(12,2) DETERMINISTIC
RETURN ROUND(amount * 0.015, 2)
GO
CREATE PROCEDURE write_audit(text VARCHAR(50)) INSERT INTO audit_log (message) VALUES (text)
GO
CREATE PROCEDURE close_merchant(p_merchant VARCHAR(15))
BEGIN
  UPDATE merchant SET name = 'closed' WHERE merchant_id = p_merchant;
  DELETE FROM transfer WHERE from_merchant_id = p_merchant;
  CALL write_audit('closed');
END
GO
CREATE PROCEDURE split_amount(amount INT, OUT half INT, OUT rest INT)
SET half = amount DIV 2, rest = amount - amount DIV 2
GO
CREATE PROCEDURE list_payments(p_merchant VARCHAR(15))
BEGIN
  SELECT name FROM merchant WHERE merchant_id = p_merchant;
  SELECT payment_id, card_type_id FROM merchant_payment WHERE merchant_id = p_merchant;
END
