export { type ParallelOptions, parallel } from "./parallel.ts";
