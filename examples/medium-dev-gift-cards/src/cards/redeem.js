export async function redeem(db, code, amountCents) {
  return db.transaction(async (tx) => {
    const [card] = await tx.query('SELECT balance_cents FROM gift_cards WHERE code = $1 FOR UPDATE', [code]);
    const takenCents = Math.min(card?.balance_cents ?? 0, amountCents);
    await tx.query('UPDATE gift_cards SET balance_cents = balance_cents - $2 WHERE code = $1', [code, takenCents]);
    return { takenCents, owedCents: amountCents - takenCents };
  });
}
