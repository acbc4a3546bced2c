CREATE ALIAS calculate_fee AS '
java.math.BigDecimal fee(java.math.BigDecimal amount) {
  return amount.multiply(new java.math.BigDecimal("0.015")).setScale(2, java.math.RoundingMode.HALF_UP);
}'
GO
CREATE ALIAS close_merchant AS $$
int close(java.sql.Connection c, String id) throws java.sql.SQLException {
  for (String sql : new String[] {
      "UPDATE merchant SET name = 'closed' WHERE merchant_id = ?",
      "DELETE FROM transfer WHERE from_merchant_id = ?",
      "INSERT INTO audit_log (message) SELECT name FROM merchant WHERE merchant_id = ?"}) {
    java.sql.PreparedStatement statement = c.prepareStatement(sql);
    statement.setString(1, id);
    statement.execute();
  }
  return 0;
}$$
GO
CREATE ALIAS list_payments AS $$
java.sql.ResultSet list(java.sql.Connection c, String id) throws java.sql.SQLException {
  java.sql.PreparedStatement statement = c.prepareStatement("SELECT * FROM merchant_payment WHERE merchant_id = ?");
  statement.setString(1, id);
  return statement.executeQuery();
}$$
