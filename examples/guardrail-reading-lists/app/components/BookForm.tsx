import { API_PATHS } from '@/types/api';

const add = (form: FormData) => fetch(API_PATHS.CREATE_BOOK, { method: 'POST', body: JSON.stringify({ title: form.get('title') }) });

export const BookForm = () => <form action={add}><input name="title" /></form>;
