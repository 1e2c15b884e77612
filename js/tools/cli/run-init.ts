import { describeChange, type WriteFlags } from "../files/write.ts";
import { init } from "../init/index.ts";

export function runInit(folder: string, flags: WriteFlags): boolean {
  const changes = init(folder, flags);
  const quoted = /^[\w./-]+$/.test(folder) ? folder : `"${folder}"`;
  if (flags.dryRun) for (const change of changes) console.log(describeChange(change));
  else console.log(`Made a site in ${folder}. To see it, run:\n\n  npm start --prefix ${quoted}`);
  return true;
}
