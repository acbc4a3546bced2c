CREATE TABLE merchant (
  merchant_id VARCHAR(15) NOT NULL PRIMARY KEY,
  name VARCHAR(50) NOT NULL,
  email VARCHAR(50) NULL
)
GO
CREATE TABLE merchant_payment (
  payment_id INT IDENTITY(1,1) PRIMARY KEY,
  merchant_id VARCHAR(15) NOT NULL,
  card_type_id VARCHAR(5) NOT NULL,
  reference_no INT NULL,
  CONSTRAINT fk_payment_merchant FOREIGN KEY (merchant_id) REFERENCES merchant (merchant_id)
)
GO
CREATE TABLE claim_entry (
  claim_id INT IDENTITY(1,1) PRIMARY KEY,
  payment_id INT NOT NULL,
  debit_credit CHAR(3) NOT NULL,
  amount DECIMAL(12,2) NOT NULL,
  valid_from DATETIME2 NOT NULL,
  created_by VARCHAR(20) NOT NULL DEFAULT 'batch',
  CONSTRAINT ck_side CHECK (debit_credit IN ('D', 'C')),
  CONSTRAINT ck_amount CHECK (amount > 0),
  CONSTRAINT fk_claim_payment FOREIGN KEY (payment_id) REFERENCES merchant_payment (payment_id)
)
GO
CREATE TABLE transfer (
  transfer_id INT IDENTITY(1,1) PRIMARY KEY,
  from_merchant_id VARCHAR(15) NOT NULL,
  to_merchant_id VARCHAR(15) NOT NULL,
  amount DECIMAL(12,2) NOT NULL,
  CONSTRAINT fk_from FOREIGN KEY (from_merchant_id) REFERENCES merchant (merchant_id),
  CONSTRAINT fk_to FOREIGN KEY (to_merchant_id) REFERENCES merchant (merchant_id)
)
GO
CREATE TABLE audit_log (
  message VARCHAR(50) NOT NULL
)
