#!/usr/bin/env node
import { parseArgs } from "node:util";
import { readManifest } from "../files/manifest.ts";
import { misspelt } from "../markup/spelling.ts";
import { findPages } from "../files/walk.ts";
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
  force: flag,
  "dry-run": flag,
  "no-fonts": flag,
  base: text,
  output: { ...text, short: "o" },
  keep: { ...text, multiple: true },
} as const;

const optionsOf = {
  check: ["json", "fix", "render", "shots", "network", "base", "dry-run"],
  build: ["output", "base", "keep", "no-fonts", "dry-run", "force"],
  inline: ["output", "no-fonts", "dry-run", "force"],
  init: ["dry-run", "force"],
};

type Command = keyof typeof optionsOf;

type Values = ReturnType<typeof parseArgs<{ options: typeof options }>>["values"];

const isCommand = (word: string): word is Command => Object.hasOwn(optionsOf, word);

/** Node's own message for an unknown option suggests nothing. */
function checkOptionNames(): void {
  for (const token of parseArgs({ options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    const better = misspelt(token.name, Object.keys(options));
    throw new Misuse(`There is no option ${token.rawName}.${better ? ` Write --${better}.` : ""}`);
  }
}

function commandOf(word: string, values: Values): Command {
  if (!isCommand(word)) {
    const lead = word ? `There is no command "${word}". Use` : "Name a command:";
    throw new Misuse(`${lead} check, build, inline or init.`);
  }
  const stray = Object.keys(values).find((name) => !optionsOf[word].includes(name));
  if (stray) throw new Misuse(`${word} takes no --${stray}.`);
  return word;
}

/** With a slash at each end. */
function baseOf({ base }: Values): string | undefined {
  if (base?.includes(":")) throw new Misuse("--base is a path, such as /repo/.");
  return base === undefined ? undefined : `/${base}/`.replaceAll(/\/+/g, "/");
}

/** Each command is loaded only when it is asked for. */
async function runCommand(command: Command, paths: string[], values: Values): Promise<boolean> {
  const base = baseOf(values);
  const flags = { dryRun: values["dry-run"], force: values.force };
  if (command === "check") {
    const places = paths.length > 0 ? paths : ["."];
    spareMemory(places.flatMap((place) => findPages(place)));
    const render = values.render ?? (values.shots !== undefined || values.network);
    const { runCheck } = await import("./run-check.ts");
    return runCheck(places, { ...values, ...flags, base, render });
  }
  // Several names may follow one --keep.
  const [path, ...more] = paths;
  if (!path || (more.length > 0 && !values.keep))
    throw new Misuse(`${command} takes one ${command === "inline" ? "file" : "folder"}.`);
  if (values.output === "") throw new Misuse("-o needs a name.");
  if (command === "init") return (await import("./run-init.ts")).runInit(path, flags);
  if (/\.(md|markdown)$/i.test(path))
    throw new Misuse(`${path} is Markdown. Make HTML of it first, as with pandoc.`);
  spareMemory(findPages(path));
  const fonts = !values["no-fonts"];
  if (command === "inline")
    return (await import("./run-inline.ts")).runInline(path, values.output, { ...flags, fonts });
  const keep = [...(values.keep ?? []), ...more].flatMap((names) => names.split(","));
  const { runBuild } = await import("./run-build.ts");
  return runBuild(path, { ...flags, output: values.output, base, keep, fonts });
}

/** Returns whether all went well. */
async function run(): Promise<boolean> {
  checkOptionNames();
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [word = "", ...paths] = positionals;
  if (values.help || values.version || word === "help") {
    console.log(values.version ? readManifest().version : usage);
    return true;
  }
  return runCommand(commandOf(word, values), paths, values);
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
