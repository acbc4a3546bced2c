-- Hibernate runs this only where it creates the tables itself.
INSERT INTO book (title, shelf) VALUES ('The Tide Tables', 'SCIENCE');
