export { sh1106, sh1106Panels } from "./sh1106.ts";
export { sh1107, sh1107Panels } from "./sh1107.ts";
