export { checkLineIsFree, findGpioChip, type GpioChip } from "./chip.ts";
export { claimPanel } from "./claim.ts";
export { type DeviceFile, errnoOf, explainDeviceError, isInContainer } from "./device-errors.ts";
export { type EdgeListener, type EdgeWatch, type InputWiring, watchEdges } from "./edges.ts";
export { fitsThisTurn, LOOP_SHARE_MS, waitForShare } from "./loop-share.ts";
export { type BusPackage, findBusPackage, findKoffi, isArmV6 } from "./native.ts";
export { type Link, type Outputs, PanelWires } from "./panel-wires.ts";
export { checkPins } from "./pins.ts";
export { type RecordListener, type RecordWatch, watchRecords } from "./records.ts";
export { checkReset, type ResetOptions } from "./reset-line.ts";
export { openSupplySwitch } from "./supply-switch.ts";
export {
  findSetupCalls,
  findWritev,
  type Ioctl,
  MAX_WRITEV_PARTS,
  WORD_BYTES,
  type WriteCallback,
} from "./system-calls.ts";
