export * from "./rectangle.ts";
export * from "./surface.ts";
