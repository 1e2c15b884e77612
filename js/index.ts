export * from "./reel/index.ts";
