-- Checks, defaults and keys as MySQL and MariaDB schemas spell them.
CREATE TABLE zero (a datetime NOT NULL DEFAULT '0000-00-00 00:00:00', b date NOT NULL DEFAULT '0000-00-00', c timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP);
CREATE TABLE quoted (id int(10) unsigned zerofill NOT NULL AUTO_INCREMENT PRIMARY KEY, a tinyint(1) NOT NULL DEFAULT '0', b bit(1) NOT NULL DEFAULT b'1', c decimal(5,2) NOT NULL DEFAULT '0.00', d varchar(9) NOT NULL DEFAULT "x", e int NOT NULL DEFAULT (unix_timestamp()), f tinyint(1) NOT NULL DEFAULT 2, g bit(8) NOT NULL DEFAULT 0);
CREATE TABLE prefix (v varchar(200) NOT NULL, w text NOT NULL, UNIQUE KEY (v(2)), UNIQUE KEY (w(10)));
CREATE TABLE pattern (v varchar(20) NOT NULL UNIQUE CHECK (v REGEXP '^[A-Z]{2}[0-9]{4}$'), w varchar(20) NOT NULL CHECK (char_length(w) > 12 AND locate('@', w) > 0));
CREATE TABLE document (v longtext NOT NULL CHECK (json_valid(v)), w json NOT NULL CHECK (json_type(w) = 'ARRAY'));
CREATE TABLE choice (a enum('x', 'y', 'z') NOT NULL UNIQUE, b set('r', 'w', 'x') NOT NULL UNIQUE, c varchar(9) NOT NULL CHECK (find_in_set(c, 'ab,cd') > 0));
CREATE TABLE either (a int, b int, CHECK ((a IS NULL) XOR (b IS NULL)), c tinyint(1) NOT NULL CHECK (c IN (1, 2)));
CREATE TABLE dated (a date NOT NULL, b date NOT NULL, CHECK (datediff(b, a) BETWEEN 1 AND 30), c date NOT NULL CHECK (dayofmonth(c) = 1), d date NOT NULL, CHECK (d = last_day(d)), e date NOT NULL, CHECK (e >= date_add(a, INTERVAL 10 YEAR)));
CREATE TABLE second (site int NOT NULL, id int NOT NULL AUTO_INCREMENT, PRIMARY KEY (site, id), KEY (id));
CREATE TABLE loose (id int PRIMARY KEY, tag int NOT NULL, KEY (tag));
CREATE TABLE tagged (tag int NOT NULL, FOREIGN KEY (tag) REFERENCES loose (tag));
CREATE TABLE virtual_key (a varchar(9) NOT NULL, gone datetime, live int AS (if(gone IS NULL, 1, NULL)) STORED, UNIQUE (live));
CREATE TABLE guid (id binary(16) PRIMARY KEY DEFAULT (unhex(replace(uuid(), '-', ''))), t time NOT NULL CHECK (t > '20:00:00'), y year NOT NULL CHECK (y > 2100));
CREATE TABLE unkeyed (a int NOT NULL, f float(3,2) NOT NULL, b int NOT NULL CHECK (b DIV 100 = 7), KEY (a));
CREATE TABLE unkeyed_use (a int NOT NULL, FOREIGN KEY (a) REFERENCES unkeyed (a));
CREATE TABLE stay (room int NOT NULL, until date NOT NULL, since date NOT NULL, PERIOD FOR nights (since, until), UNIQUE (room, nights WITHOUT OVERLAPS));
