CREATE TABLE loans (id integer PRIMARY KEY, title text NOT NULL, due date NOT NULL);
