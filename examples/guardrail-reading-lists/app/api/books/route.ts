import type { Book, CreateBookRequest } from '@/types/api';

const books: Book[] = [];

export const GET = () => Response.json(books);

export async function POST(request: Request) {
  const { title }: CreateBookRequest = await request.json();
  books.push({ id: crypto.randomUUID(), title });
  return Response.json(books.at(-1), { status: 201 });
}
