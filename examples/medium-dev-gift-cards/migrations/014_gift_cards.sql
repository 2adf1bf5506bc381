-- migrate:up
CREATE TABLE gift_cards (
  code text PRIMARY KEY,
  balance_cents integer NOT NULL CHECK (balance_cents >= 0)
);
INSERT INTO gift_cards SELECT code, value_cents FROM vouchers WHERE used_at IS NULL;
DROP TABLE vouchers;

-- migrate:down
CREATE TABLE vouchers (code text PRIMARY KEY, value_cents integer NOT NULL, used_at timestamptz);
INSERT INTO vouchers SELECT code, balance_cents FROM gift_cards;
DROP TABLE gift_cards;
