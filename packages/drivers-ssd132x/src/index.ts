export { ssd1322, ssd1322Panels } from "./ssd1322.ts";
export { ssd1327, ssd1327Panels } from "./ssd1327.ts";
