INSERT INTO book (title, shelf) VALUES ('The Tide Tables', 'SCIENCE');
