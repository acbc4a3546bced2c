-- H2 cannot run T-SQL, so on the embedded database this stands in for the function.
CREATE ALIAS ACQ.CALCULATE_FEE AS '
java.math.BigDecimal fee(java.math.BigDecimal amount) {
  return amount.multiply(new java.math.BigDecimal("0.015")).setScale(2, java.math.RoundingMode.HALF_UP);
}';
