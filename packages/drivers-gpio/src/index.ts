export { findGpioChip, type GpioChip } from "./chip.ts";
export { type DeviceFile, errnoOf, explainDeviceError } from "./device-errors.ts";
export { type EdgeListener, type EdgeWatch, type InputWiring, watchEdges } from "./edges.ts";
export { loadNativeModule, type NativeModuleName } from "./native.ts";
export { type Link, type Outputs, PanelWires } from "./panel-wires.ts";
export { checkPins } from "./pins.ts";
export { openSupplySwitch } from "./supply-switch.ts";
export { loadIoctl, type RecordWatch, watchRecords } from "./system-calls.ts";
