# Valid MariaDB that is hard to read. A server that runs it must give the same model.
/*!40101 SET NAMES utf8mb4 */;
SET FOREIGN_KEY_CHECKS = 0;
CREATE TABLE `order` (
  `id` int(10) unsigned zerofill NOT NULL AUTO_INCREMENT COMMENT 'it\'s; the key',
  customer_id BIGINT UNSIGNED,
  2fa tinyint(1) NOT NULL DEFAULT '0', yes BOOL, one bit, mask bit(8) DEFAULT b'101',
  `key` varchar(20) CHARACTER SET latin1 COLLATE latin1_bin DEFAULT "x",
  state enum('new', 'it''s', "done") NOT NULL DEFAULT 'new', colours set('r', 'g'),
  note text, doc json, photo mediumblob, built year, ratio float(7, 2), exact numeric(6), wide double precision,
  made datetime(3) DEFAULT CURRENT_TIMESTAMP(3) ON UPDATE CURRENT_TIMESTAMP(3), seen timestamp NULL DEFAULT NULL,
  amount decimal(10, 2) DEFAULT -1.5 CHECK (amount <> 0), name national varchar(9), uid char(36) DEFAULT (uuid()),
  twice decimal(11, 2) AS (amount * 2) VIRTUAL,
  PRIMARY KEY (`id`) USING BTREE,
  UNIQUE KEY (`key`), UNIQUE (`key`, built), UNIQUE INDEX note_start (note(10)),
  KEY by_made (made DESC) COMMENT 'newest', FULLTEXT KEY words (note),
  FOREIGN KEY (customer_id) REFERENCES customer (id) ON DELETE SET NULL,
  CHECK (ratio > 0), CONSTRAINT sane CHECK (built > 1990)
) ENGINE=InnoDB AUTO_INCREMENT=7 DEFAULT CHARSET=utf8mb4 COMMENT='orders; all of them';
CREATE TABLE customer (id SERIAL, name varchar(10), a int, b int, UNIQUE KEY ab (a, b));

CREATE TABLE draft (id int KEY, order_id int unsigned, old varchar(5) NOT NULL DEFAULT 'x', CONSTRAINT FOREIGN KEY (order_id) REFERENCES `order` (id));
RENAME TABLE draft TO item;
ALTER TABLE item CHANGE COLUMN old label varchar(30) FIRST, ADD COLUMN (x int, y int), ADD z int AFTER id, ENGINE = InnoDB;
ALTER TABLE item MODIFY id bigint AUTO_INCREMENT, ALTER x SET DEFAULT 5, ADD CONSTRAINT item_xy UNIQUE (x, y), ADD INDEX (z);
ALTER TABLE item DROP FOREIGN KEY item_ibfk_1;
ALTER TABLE item ADD CONSTRAINT item_order FOREIGN KEY (order_id) REFERENCES `order` (ID) ON UPDATE CASCADE, RENAME COLUMN y TO why;
ALTER TABLE customer DROP INDEX ab, ADD COLUMN IF NOT EXISTS NAME int, DROP COLUMN IF EXISTS nothing;
CREATE UNIQUE INDEX customer_name USING BTREE ON customer (name);
CREATE TABLE item_copy LIKE item;
CREATE TABLE log (at date NOT NULL) PARTITION BY RANGE (year(at)) (PARTITION p0 VALUES LESS THAN (2020), PARTITION p1 VALUES LESS THAN MAXVALUE);
CREATE OR REPLACE TABLE log (at datetime, what tinytext);
CREATE SEQUENCE tickets START WITH 50 INCREMENT BY 2;
INSERT INTO log VALUES (NULL, 'a \' quote; CREATE TABLE no (x int)');

CREATE OR REPLACE ALGORITHM = MERGE DEFINER = CURRENT_USER SQL SECURITY INVOKER VIEW labels AS
  SELECT i.id, label 'Label', c.name FROM item i JOIN `order` o ON o.id = i.order_id, customer c;

DELIMITER $$
CREATE DEFINER = CURRENT_USER PROCEDURE upgrade()
BEGIN
  IF NOT EXISTS (SELECT 1 FROM information_schema.columns WHERE table_schema = DATABASE() AND column_name = 'vip') THEN
    ALTER TABLE customer ADD vip boolean;
  END IF;
END$$
CREATE FUNCTION half(n DECIMAL(8, 2)) RETURNS decimal(8, 2) DETERMINISTIC RETURN n / 2$$
CREATE PROCEDURE count_items(IN since date, OUT n INT UNSIGNED, INOUT tag varchar(5) CHARSET utf8mb4)
BEGIN CREATE TABLE never (x int); END $$
DELIMITER ;
CALL upgrade();
DROP PROCEDURE upgrade;
SET @change = IF(1 = 1, 'ALTER TABLE customer ADD born date', 'SELECT 1');
PREPARE change_it FROM @change;
EXECUTE change_it;
