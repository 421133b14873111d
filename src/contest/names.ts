import { RudolfError } from "../messages/error.ts";
import { counted, figure, pasteable, quoted } from "../messages/phrases.ts";
import type { Header } from "./contest.ts";

export const NUMBERED = "Participant ";

export function defaultName(index: number): string {
  return index === 0 ? "Rudolf" : NUMBERED + (index + 1);
}

export function participantName({ participantNames }: Header, index: number): string {
  return participantNames?.at(index) ?? defaultName(index);
}

export function problemName({ problemNames }: Header, index: number): string {
  return problemNames?.at(index) ?? letters(index);
}

/** A..Z, AA, AB, ..., as a spreadsheet names its columns. */
export function letters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : letters(Math.floor(index / 26) - 1) + last;
}

/** The 0-based index of the participant that the option asks for: by name, else by 1-based index. */
export function findParticipant(header: Header, wanted: string | undefined, contestNumber: number): number {
  if (wanted === undefined) return 0;
  const [first, second] = header.participantNames ? matches(header, wanted) : defaultMatch(wanted);
  if (second !== undefined) {
    const which = `participants ${first + 1} and ${second + 1} of contest ${contestNumber}`;
    const [one, other] = [fullName(header, first), fullName(header, second)];
    const mend = loose(one) === loose(other) ? "" : `, or ${pasteable(one)} or ${pasteable(other)}`;
    throw new RudolfError(
      "ambiguous_participant",
      `${quoted(wanted)} names both ${which}. Give the index instead${mend}.`,
    );
  }
  const index = first ?? (/^\d+$/.test(wanted) ? Number(wanted) - 1 : -1);
  if (index >= 0 && index < header.participants) return index;

  const has = `has ${counted(header.participants, "participant")}, and none is ${quoted(wanted)}`;
  const mend = `Give a name, such as ${quoted(participantName(header, 0))}, or an index up to ${figure(header.participants)}.`;
  throw new RudolfError("unknown_participant", `Contest ${contestNumber} ${has}. ${mend}`);
}

/** A name without what people vary as they type it, or cannot see: letter case, spacing, Unicode form and marks. */
export function loose(name: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(name)) return name.toLowerCase();
  const spaced = name.replace(/[\s\x85]/g, (space) => (space === "\ufeff" ? "" : " "));
  const seen = spaced.replace(/[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu, "");
  return (seen.trim() ? seen : spaced).normalize().toLowerCase().replace(/ +/g, " ").trim();
}

/** A name with its organization, which tells namesakes apart. */
export function withOrganization(name: string, organization: string | undefined): string {
  return organization ? `${name} (${organization})` : name;
}

const fullName = (header: Header, index: number): string =>
  withOrganization(participantName(header, index), header.organizations?.at(index));

/** The first two exact matches, or failing that, loose ones, or those of other names. */
function matches(header: Header, wanted: string): number[] {
  const looseWanted = loose(wanted);
  const exact: number[] = [];
  const near: number[] = [];
  for (let i = 0; i < header.participants && exact.length < 2; i++) {
    const name = participantName(header, i);
    if (name === wanted) exact.push(i);
    else if (exact.length === 0 && near.length < 2 && loose(name) === looseWanted) near.push(i);
  }
  if (exact.length > 0 || near.length > 0) return exact.length > 0 ? exact : near;
  for (let i = 0; header.otherNames && i < header.participants && near.length < 2; i++)
    if ([fullName(header, i), ...header.otherNames(i)].some((name) => loose(name) === looseWanted))
      near.push(i);
  return near;
}

/** The inverse of `defaultName`, so that billions of names need not be spelled out. */
function defaultMatch(wanted: string): number[] {
  const index = Number(/ (\d+)$/.exec(wanted)?.[1] ?? 1) - 1;
  return loose(defaultName(index)) === loose(wanted) ? [index] : [];
}
