export { Gauge, type GaugeProps } from "./gauge.tsx";
export type { GaugeZone } from "./marks.ts";
export type { Sample } from "./scale.ts";
