export * from "./dither.ts";
export * from "./pixel-data.ts";
export * from "./rectangle.ts";
export * from "./surface.ts";
