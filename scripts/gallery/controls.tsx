import { Box, Button, Checkbox, Slider, Switch, signal } from "glowworm";
import type { GalleryEntry } from "./entry.ts";

/** The pictures of docs/controls.md. */
export const entries: GalleryEntry[] = [
  {
    name: "control-button",
    element: () => (
      <Box flexGrow={1} flexDirection="row" justifyContent="center" alignItems="center" gap={3}>
        <Button label="Start" />
        <Button label="Stop" />
      </Box>
    ),
  },
  {
    name: "control-checkbox",
    element: () => (
      <Box flexGrow={1} justifyContent="center">
        <Checkbox label="Shuffle" value={signal(false)} />
        <Checkbox label="Repeat" value={signal(true)} />
      </Box>
    ),
  },
  {
    name: "control-switch",
    element: () => (
      <Box flexGrow={1} justifyContent="center">
        <Switch label="Pump" value={signal(false)} />
        <Switch label="Lights" value={signal(true)} />
      </Box>
    ),
  },
  {
    name: "control-slider",
    element: () => (
      <Box flexGrow={1} justifyContent="center">
        <Slider label="Gain" value={signal(70)} unit="%" />
        <Slider label="Bass" value={signal(-6)} min={-12} max={12} />
      </Box>
    ),
  },
];
