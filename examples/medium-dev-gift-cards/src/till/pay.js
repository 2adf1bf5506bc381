import { redeem } from '../cards/redeem.js';

export async function payWithCard(db, sale, code) {
  const { takenCents, owedCents } = await redeem(db, code, sale.owedCents);
  return { ...sale, owedCents, payments: [...sale.payments, { kind: 'gift-card', code, takenCents }] };
}
