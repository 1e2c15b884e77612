#!/usr/bin/env node
import { parseArgs } from "node:util";
import manifest from "../../../package.json" with { type: "json" };
import { misspelt } from "../markup/spelling.ts";
import { findPages } from "../files/files.ts";
import { spareMemory } from "./memory.ts";
import { Misuse, usage } from "./usage.ts";

const [flag, text] = [{ type: "boolean" }, { type: "string" }] as const;

const options = {
  version: flag,
  help: { ...flag, short: "h" },
  json: flag,
  fix: flag,
  render: flag,
  network: flag,
  shots: text,
  base: text,
  output: { ...text, short: "o" },
  keep: { ...text, multiple: true },
} as const;

const optionsOf: Record<string, string[]> = {
  check: ["json", "fix", "render", "shots", "network", "base"],
  build: ["output", "base", "keep"],
  inline: ["output"],
  init: [],
};

/** Returns whether all went well. Each command is loaded only when it is asked for. */
async function run(): Promise<boolean> {
  const unknown = parseArgs({ options, strict: false, tokens: true }).tokens.find(
    (token) => token.kind === "option" && !Object.hasOwn(options, token.name),
  );
  if (unknown?.kind === "option") {
    const better = misspelt(unknown.name, Object.keys(options));
    throw new Misuse(
      `There is no option ${unknown.rawName}.${better ? ` Write --${better}.` : ""}`,
    );
  }
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [command = "", ...paths] = positionals;
  if (values.help || values.version || command === "help") {
    console.log(values.version ? manifest.version : usage);
    return true;
  }
  if (!Object.hasOwn(optionsOf, command))
    throw new Misuse(
      `${command ? `There is no command "${command}". Use` : "Name a command:"} check, build, inline or init.`,
    );
  const stray = Object.keys(values).find((name) => !optionsOf[command]!.includes(name));
  if (stray) throw new Misuse(`${command} takes no --${stray}.`);
  const base = values.base === undefined ? undefined : `/${values.base}/`.replaceAll(/\/+/g, "/");
  if (values.base?.includes(":")) throw new Misuse("--base is a path, such as /repo/.");

  if (command === "check") {
    if (paths.length === 0) paths.push(".");
    spareMemory(paths.flatMap(findPages));
    const render = values.render ?? (values.shots !== undefined || values.network);
    return (await import("./run-check.ts")).runCheck(paths, { ...values, base, render });
  }
  // Several names may follow one --keep.
  const [path, ...more] = paths;
  if (!path || (more.length > 0 && !values.keep))
    throw new Misuse(`${command} takes one ${command === "inline" ? "file" : "folder"}.`);
  if (command === "init") return (await import("../init/index.ts")).init(path);
  if (/\.(md|markdown)$/i.test(path))
    throw new Misuse(`${path} is Markdown. Make HTML of it first, as with pandoc.`);
  spareMemory(findPages(path));
  if (command === "inline") return (await import("./run-inline.ts")).runInline(path, values.output);
  return (await import("./run-build.ts")).runBuild(path, {
    output: values.output,
    base,
    keep: [...(values.keep ?? []), ...more].flatMap((names) => names.split(",")),
  });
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
