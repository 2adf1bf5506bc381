import type { Row } from '../../../facts/values.js';
import { claude } from './claude.js';
import { codex } from './codex.js';
import { copilot } from './copilot.js';
import { cursor } from './cursor.js';
import { gemini } from './gemini.js';

/** Copilot is last, since its `sent` test also matches Gemini's payloads. */
export const ADAPTERS = { claude, codex, gemini, cursor, copilot };
export type Host = keyof typeof ADAPTERS;
export const HOSTS = Object.keys(ADAPTERS) as Host[];

export const senderOf = (payload: Row): Host => HOSTS.find((host) => ADAPTERS[host].sent(payload)) ?? 'claude';
