const TICK_MS = 50;

export interface TimeLimit {
  /** Stops the clock, and gives the seconds that it has counted. */
  stop(): number;
}

/** A time limit that excludes time when this process was blocked or suspended, and so could not read output. */
export function startTimeLimit(seconds: number, onPassed: () => void): TimeLimit {
  let [counted, last] = [0, Date.now()];
  const clock = setInterval(() => {
    counted += Math.min(Math.max(0, Date.now() - last), 2 * TICK_MS);
    last = Date.now();
    if (counted >= seconds * 1000) onPassed();
  }, TICK_MS);
  return {
    stop() {
      clearInterval(clock);
      return counted / 1000;
    },
  };
}
