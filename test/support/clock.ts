import { onTestFinished, vi } from "vitest";

/** Tries a check until it passes. By itself vitest gives up after a second, which a busy machine can need. */
export const eventually = (check) => vi.waitFor(check, { timeout: 40_000 });

/**
 * For the rest of a test, time passes only while this process has nothing to do, and then ten times as fast.
 * A deadline thus runs out because a call is stalled, and not because the machine is slow.
 */
export function useIdleClock() {
  vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] });
  let idleBefore = performance.nodeTiming.idleTime;
  const ticking = setInterval(() => {
    const { idleTime } = performance.nodeTiming;
    if (idleTime > idleBefore) vi.advanceTimersByTime(10);
    idleBefore = idleTime;
  }, 1);
  onTestFinished(() => {
    clearInterval(ticking);
    vi.useRealTimers();
  });
}
