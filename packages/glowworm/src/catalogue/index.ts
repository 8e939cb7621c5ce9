export { type Board, type BoardName, board, boards } from "./boards.ts";
export type { PanelDescription, PanelOverrides } from "./description.ts";
export { type PanelName, panels } from "./panels.ts";
export { resolvePanel } from "./resolve-panel.ts";
