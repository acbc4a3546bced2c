CREATE TABLE employee (
  id    SERIAL PRIMARY KEY,
  name  VARCHAR(40) NOT NULL UNIQUE,
  email VARCHAR(80) NOT NULL,
  voter BOOLEAN     NOT NULL DEFAULT FALSE
);

CREATE TABLE purchase (
  id           SERIAL PRIMARY KEY,
  requester_id INTEGER        NOT NULL REFERENCES employee (id),
  item         VARCHAR(80)    NOT NULL,
  amount       NUMERIC(10, 2) NOT NULL,
  budget       VARCHAR(20)    NOT NULL,
  status       VARCHAR(20)    NOT NULL,
  requested_on DATE           NOT NULL,
  reminded     BOOLEAN        NOT NULL DEFAULT FALSE
);

CREATE TABLE vote (
  purchase_id INTEGER     NOT NULL REFERENCES purchase (id),
  voter_id    INTEGER     NOT NULL REFERENCES employee (id),
  choice      VARCHAR(10) NOT NULL,
  PRIMARY KEY (purchase_id, voter_id)
);
