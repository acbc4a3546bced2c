CREATE FUNCTION calculate_fee(amount numeric) RETURNS numeric LANGUAGE sql AS
'SELECT round(amount * 0.015, 2)'
GO
CREATE PROCEDURE write_audit(text) LANGUAGE sql AS 'INSERT INTO audit_log (message) VALUES ($1)'
GO
CREATE PROCEDURE close_merchant(p_merchant varchar) LANGUAGE plpgsql AS $$
BEGIN
  UPDATE merchant SET name = 'closed' WHERE merchant_id = p_merchant;
  DELETE FROM transfer WHERE from_merchant_id = p_merchant;
  CALL write_audit('closed');
END $$
GO
CREATE PROCEDURE split_amount(amount int, OUT half int, OUT rest int) LANGUAGE plpgsql AS
'BEGIN half := amount / 2; rest := amount - half; END'
GO
CREATE FUNCTION list_payments(p_merchant varchar) RETURNS TABLE (payment_id int, card_type_id varchar) LANGUAGE sql AS
'SELECT payment_id, card_type_id FROM merchant_payment WHERE merchant_id = p_merchant'
GO
CREATE FUNCTION open_merchants() RETURNS refcursor LANGUAGE plpgsql AS
'DECLARE rows refcursor; BEGIN OPEN rows FOR SELECT name FROM merchant; RETURN rows; END'
GO
CREATE PROCEDURE open_transfers(least_amount int, INOUT transfers refcursor) LANGUAGE plpgsql AS $$
BEGIN
  CALL write_audit('listed');
  OPEN transfers FOR SELECT amount FROM transfer WHERE amount >= least_amount;
END $$
