CREATE SCHEMA acq;
CREATE TABLE acq."user" (
  user_id serial PRIMARY KEY,
  name varchar(50) NOT NULL,
  registration_code varchar(50) NOT NULL UNIQUE,
  type varchar(50) NOT NULL CHECK (type IN ('LEGAL', 'PRIVATE'))
);
CREATE TABLE acq.representative (representative_id serial PRIMARY KEY, name varchar(50) NOT NULL);
CREATE TABLE acq.merchant (
  merchant_id varchar(15) PRIMARY KEY,
  name varchar(50) NOT NULL,
  email varchar(50),
  phone varchar(50),
  user_id int NOT NULL REFERENCES acq."user" (user_id),
  representative_id int REFERENCES acq.representative (representative_id)
);
CREATE TABLE acq.merchant_payment (
  payment_id serial PRIMARY KEY,
  processing_code varchar(16) NOT NULL,
  card_acceptor_id_code varchar(13) NOT NULL,
  amtrec_db varchar(16) NOT NULL,
  amtrec_cr varchar(16) NOT NULL,
  count_debits int,
  merchant_id varchar(15) NOT NULL REFERENCES acq.merchant (merchant_id),
  card_type_id varchar(5) NOT NULL,
  reference_no int,
  currec numeric(3) NOT NULL
);
CREATE TABLE acq.claim_entry (
  claim_id serial PRIMARY KEY,
  payment_id int NOT NULL REFERENCES acq.merchant_payment (payment_id),
  debit_credit char(1) NOT NULL CHECK (debit_credit IN ('D', 'C')),
  amount decimal(12, 2) NOT NULL CHECK (amount > 0),
  valid_from timestamp NOT NULL,
  created_by varchar(20) NOT NULL DEFAULT 'batch'
)
