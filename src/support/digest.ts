import { crypto } from './libraries.js';

export const sha256 = (content: string | Buffer): string => crypto().createHash('sha256').update(content).digest('hex');
