ALTER TABLE merchant ADD city text;
