// Writes inside one folder alone, and only what differs.

import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { isInside, writeAtomically } from "../files/files.ts";

export interface Output {
  changed: number;
  write(this: void, path: string, content: string | Uint8Array): void;
  copy(this: void, from: string, path: string): void;
  /** Removes the files of a folder that pass the test. */
  sweep(this: void, folder: string, isStale: (name: string) => boolean): void;
}

const nearestThere = (path: string): string =>
  existsSync(path) ? path : nearestThere(dirname(path));

export function createOutput(root: string): Output {
  mkdirSync(root, { recursive: true });
  const realRoot = realpathSync(root);

  function locate(path: string): string {
    const file = join(root, path);
    if (!isInside(realRoot, realpathSync(nearestThere(dirname(file)))))
      throw new Error("Its folder is a link that leads out of the output folder.");
    return file;
  }

  const output: Output = {
    changed: 0,
    write(path, content) {
      const file = locate(path);
      if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) return;
      writeAtomically(file, content);
      output.changed++;
    },
    copy(from, path) {
      const file = locate(path);
      const [source, target] = [statSync(from), statSync(file, { throwIfNoEntry: false })];
      if (target?.size === source.size && target.mtimeMs >= source.ctimeMs) return;
      mkdirSync(dirname(file), { recursive: true });
      copyFileSync(from, `${file}.${process.pid}.tmp`);
      renameSync(`${file}.${process.pid}.tmp`, file);
      output.changed++;
    },
    sweep(folder, isStale) {
      for (const name of existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [])
        if (isStale(name)) rmSync(locate(join(folder, name)));
    },
  };
  return output;
}
