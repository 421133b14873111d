// The files that the arguments of `npm run drop` stand for, each with its key.
import { type Dirent, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { singleLine } from "../../src/messages/phrases.ts";
import { userPath } from "../script.ts";
import { Unreadable } from "../upload-input.ts";

/** Dot files, the files in which Windows keeps a folder's looks, and the lock files of Microsoft Office. */
const HIDDEN = /^(\.|~\$|(desktop\.ini|thumbs\.db)$)/i;

export interface DroppedFile {
  /** As the user would write it. */
  name: string;
  path: string;
  key: string;
  /** Set for a folder that cannot be read. */
  error?: Error;
}

/** A folder stands for the files in it, at any depth. Throws if one has none. */
export function droppedFiles(names: string[]): DroppedFile[] {
  const paths = names.map(userPath);
  return names.flatMap((name, at) => {
    const path = paths[at];
    const key = keyOf(path, paths);
    if (!isFolder(path)) return { name, path, key };
    const files = filesIn({ name, path, key });
    if (files.length === 0)
      throw new Error(`${singleLine(name)}: This folder has no files, or only hidden ones.`);
    return files;
  });
}

/** If that cannot be told, the path passes for a file, whose upload then reports the cause. */
function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function filesIn(folder: DroppedFile): DroppedFile[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder.path, { withFileTypes: true }).filter(({ name }) => !HIDDEN.test(name));
  } catch (error) {
    return [{ ...folder, error: new Unreadable("folder", error as Error) }];
  }
  entries.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return entries.flatMap((entry) => {
    const { name } = entry;
    const file = {
      name: join(folder.name, name),
      path: join(folder.path, name),
      key: `${folder.key}/${name}`,
    };
    return entry.isDirectory() ? filesIn(file) : file;
  });
}

/** The name of a file or folder, after as many of its folders as it takes to tell it from the others. */
function keyOf(path: string, all: string[]): string {
  const tail = (of: string, length: number): string => of.split(sep).slice(-length).join("/");
  let length = 1;
  while (all.some((other) => other !== path && tail(other, length) === tail(path, length))) length++;
  return tail(path, length);
}
