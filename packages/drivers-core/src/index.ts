export * from "./bus-cost.ts";
export * from "./clock.ts";
export * from "./input.ts";
export * from "./panel.ts";
export * from "./transport.ts";
