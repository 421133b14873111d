/**
 * Lets `work` start calls without waiting for each. Whatever fails, none is still under way when this ends:
 * a write that outlived its job could land on the results of the next.
 */
export async function sideBySide(
  work: (start: (call: Promise<void>) => void) => Promise<void>,
): Promise<void> {
  const faults: unknown[] = [];
  const calls: Promise<unknown>[] = [];
  const keep = (fault: unknown): number => faults.push(fault);
  await work((call) => calls.push(call.catch(keep))).catch(keep);
  await Promise.all(calls);
  if (faults.length > 0) throw faults[0];
}
