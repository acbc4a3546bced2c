CREATE TABLE card_type (
    id    integer PRIMARY KEY,
    label varchar(20) NOT NULL
);

CREATE TABLE merchant (
    merchant_id varchar(12) PRIMARY KEY,
    user_id     integer NOT NULL,
    name        varchar(40) NOT NULL,
    phone       varchar(20)
);

CREATE TABLE merchant_payment (
    id            bigserial PRIMARY KEY,
    merchant_id   varchar(12) NOT NULL REFERENCES merchant,
    card_type_id  integer NOT NULL REFERENCES card_type,
    paid_on       date NOT NULL,
    amount        numeric(10, 2) NOT NULL,
    message       text,
    acceptor_code varchar(20)
);
