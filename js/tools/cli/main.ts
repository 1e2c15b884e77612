#!/usr/bin/env node
import { parseArgs } from "node:util";
import manifest from "../../../package.json" with { type: "json" };
import { runCheck } from "./run-check.ts";
import { runInline } from "./run-inline.ts";
import { Misuse, usage } from "./usage.ts";

const options = { version: { type: "boolean" }, help: { type: "boolean", short: "h" }, json: { type: "boolean" }, output: { type: "string", short: "o" } } as const;

/** Returns whether all went well. */
async function run(): Promise<boolean> {
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [command, ...paths] = positionals;
  if (values.help || values.version || command === "help") {
    console.log(values.version ? manifest.version : usage);
    return true;
  }
  if (command === "check") {
    if (values.output !== undefined) throw new Misuse("check takes no --output.");
    return runCheck(paths.length > 0 ? paths : ["."], values.json);
  }
  if (command !== "inline") throw new Misuse(command ? `There is no command "${command}". Use check or inline.` : "Name a command: check or inline.");
  if (paths.length !== 1 || values.json) throw new Misuse("inline takes one file, and no option but -o.");
  return runInline(paths[0]!, values.output);
}

// A reader such as head may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = (await run()) ? 0 : 1;
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  const isMisuse = error instanceof Misuse || code?.startsWith("ERR_PARSE_ARGS");
  console.error(`plainweave: ${message}${isMisuse ? "\nSee plainweave --help." : ""}`);
  process.exitCode = isMisuse ? 2 : 1;
}
