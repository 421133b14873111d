import { expect, test } from "vitest";
import { RudolfError } from "../../src/index.ts";

test("JavaScript may give it no message, or one that is no text", () => {
  const messages = [undefined, 7, new Error("Cause.")].map(
    (given) => new RudolfError("internal", given).message,
  );
  expect(messages).toEqual(["", "7", "Error: Cause."]);
});

test("a subclass may have parts of its own", () => {
  class Own extends RudolfError {
    constructor() {
      super("internal", "It failed.");
      this.parts = ["a wheel"];
    }
  }
  const error = new Own().advise({ to: "go on", mend: { duration: "9" } });
  expect([error.parts, error.message]).toEqual([["a wheel"], "It failed. To go on, set duration=9."]);
});

test("a further sentence goes before the advice, whose flags are pasted from the end", () => {
  const error = new RudolfError("bad_table", "One.")
    .advise({ to: "go on", mend: { duration: "9" } })
    .add("Two.");
  expect(error.message).toBe("One. Two. To go on, set duration=9.");
});
