const DEFAULT_MS = 1000;

export function retryDelay(header, now = Date.now()) {
  const delay = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return delay > 0 ? delay : DEFAULT_MS;
}
