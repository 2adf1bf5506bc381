// Written by `agency guardrail design`. Edit the design instead. 7c51756aef6ed7ef
export interface Book {
  id: string;
  title: string;
}

export type ListBooksResponse = Book[];

export type CreateBookRequest = {
  title: string;
};

export type CreateBookResponse = Book;

export interface ApiError {
  error: string;
}

export const API_PATHS = {
  LIST_BOOKS: "/api/books",
  CREATE_BOOK: "/api/books",
} as const;
