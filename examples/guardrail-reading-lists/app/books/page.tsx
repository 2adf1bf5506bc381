import type { Book } from '@/types/api';
import { BookForm } from '../components/BookForm';

export default async function Books() {
  const books: Book[] = await (await fetch('/api/books')).json();
  return <main>{books.map(({ id, title }) => <p key={id}>{title}</p>)}<BookForm /></main>;
}
