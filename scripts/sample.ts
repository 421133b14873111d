import { quoted } from "../src/messages/phrases.ts";

/** The sample of Codeforces 1846C, and the places that its statement gives. */
export const SAMPLE = "examples/sample.txt";
const PLACES = "2\n1\n1\n2\n1\n";

export function checkSampleAnswer(answer: string): void {
  if (answer === PLACES) return;
  const advice = "The stack runs other code than it should. Deploy it again.";
  throw new Error(`The answer is ${quoted(answer)}, and should be ${quoted(PLACES)}. ${advice}`);
}
