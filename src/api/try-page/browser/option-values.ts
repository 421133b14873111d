/** The options of a question, by name. One that is not set is absent. */
export type Options = Record<string, string>;

/** An empty value unsets an option. A field would drop a line break, and so join two words. */
export function withOptions(options: Options, changes: Options): Options {
  const all = Object.entries({ ...options, ...changes }).filter(([, value]) => value !== "");
  return Object.fromEntries(all.map(([name, value]) => [name, value.replace(/[\r\n]+/g, " ")]));
}
