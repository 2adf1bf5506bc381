import type { Token } from './tokens.js';

const OPENERS = new Set([
  'SELECT',
  'INSERT',
  'UPDATE',
  'DELETE',
  'CREATE',
  'ALTER',
  'DROP',
  'TRUNCATE',
  'WITH',
  'GRANT',
  'REVOKE',
]);
// After these a statement begins, in a procedure or a batch.
const LEAD_INS = new Set(['BEGIN', 'THEN', 'ELSE', 'LOOP', 'GO', 'DO']);
// After these a keyword names a privilege or an event.
const NAMERS = new Set(['GRANT', 'REVOKE', 'ON', 'OR', 'OF', 'FOR', 'BEFORE', 'AFTER', ',']);
const TWO_WORD_OPENERS = /^(?:DELETE FROM|(?:DROP|ALTER|TRUNCATE) (?:TABLE|DATABASE|SCHEMA))$/;

/** Whether a new statement begins at one of the `OPENERS`, though no semicolon says so. */
function opensStatement(
  statement: readonly Token[],
  token: Token,
  next: Token | undefined,
  opensLine: boolean,
): boolean {
  const { 0: first, 1: second } = statement;
  const previous = statement.at(-1)?.shape ?? '';
  if (!first || NAMERS.has(previous) || first.shape === 'EXPLAIN') return false;
  if (LEAD_INS.has(previous) || (previous === ')' && first.shape === 'WITH')) return true;
  if (first.shape === 'ALTER' && second?.shape !== 'TABLE') return false;
  if (TWO_WORD_OPENERS.test(`${token.shape} ${next?.shape ?? ''}`)) return true;
  return opensLine && !(first.shape === 'ALTER' && (token.shape === 'DROP' || token.shape === 'ALTER'));
}

/** Groups tokens into statements. A bracketed subquery becomes its own statement, and leaves `( )` in the outer one. */
export function statementsIn(tokens: readonly Token[], text: string): Token[][] {
  const statements: Token[][] = [];
  const outer: (Token[] | null)[] = [];
  let current: Token[] = [];
  const begin = (): void => void statements.push((current = []));
  begin();
  for (let at = 0, token; (token = tokens[at]); at += 1) {
    const next = tokens[at + 1];
    if (token.shape === ')') current = outer.pop() ?? current;
    const mayOpen = OPENERS.has(token.shape);
    const opensLine = mayOpen && at > 0 && text.slice(tokens[at - 1]?.end, token.start).includes('\n');
    if (token.shape === 'GO' || (mayOpen && opensStatement(current, token, next, opensLine))) begin();
    current.push(token);
    if (token.shape !== '(') continue;
    const isNested = OPENERS.has(next?.shape ?? '');
    outer.push(isNested ? current : null);
    if (isNested) begin();
  }
  return statements.filter((statement) => statement.length > 0);
}

/** A statement's shapes. Each action of an ALTER TABLE has its own, which begins `ALTER TABLE _`. */
export function shapesOf(statement: readonly Token[]): string[] {
  const words = statement.map(({ shape }) => shape).filter((shape) => shape !== ';');
  const head = words[0] === 'ALTER' && /^ALTER TABLE (?:IF EXISTS )?(?:ONLY )?\S+ /.exec(words.slice(0, 8).join(' '));
  if (!head) return [words.join(' ')];
  const actions: string[][] = [[]];
  let depth = 0;
  for (const word of words.slice(head[0].split(' ').length - 1)) {
    depth += Number(word === '(') - Number(word === ')');
    if (word === ',' && depth === 0) actions.push([]);
    else actions.at(-1)?.push(word);
  }
  return actions.map((action) => ['ALTER TABLE _', ...action].join(' '));
}
