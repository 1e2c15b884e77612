export * from "./card-list/index.ts";
export * from "./reel/index.ts";
export * from "./scroll-safe/index.ts";
export * from "./slide-accept/index.ts";
export * from "./time/index.ts";
