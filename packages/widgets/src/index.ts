export * from "./controls/index.ts";
export * from "./gauges/index.ts";
export * from "./line/index.ts";
export * from "./menu/index.ts";
export * from "./pictures/index.ts";
export * from "./structure/index.ts";
export * from "./theme/index.ts";
