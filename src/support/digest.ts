import { crypto } from './libraries.js';

export const sha256 = (content: string | Buffer): string => crypto().createHash('sha256').update(content).digest('hex');

/**
 * The digests of some bytes with LF and with CRLF line ends, since git may check out either. The digest of the
 * original bytes comes first, unless their line ends are mixed, since a checkout cannot reproduce those.
 */
export function digestsOf(bytes: Buffer): string[] {
  if (bytes.includes(0)) return [sha256(bytes)];
  const own = bytes.toString('latin1');
  const uniform = ['\n', '\r\n'].map((lineEnd) => own.replace(/\r?\n/g, lineEnd));
  const forms = new Set(uniform.includes(own) ? [own, ...uniform] : [...uniform, own]);
  return [...forms].map((form) => sha256(Buffer.from(form, 'latin1')));
}
