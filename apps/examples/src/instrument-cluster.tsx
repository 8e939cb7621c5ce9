// A vehicle's instruments, for 128x128. `Cluster` is the part to keep: give it signals that your sensors set.
import {
  Box,
  type Children,
  Gauge,
  Meter,
  type ReadonlySignal,
  Readout,
  useComputed,
  useInterval,
  useSignal,
  useTheme,
} from "glowworm";

/** What the instruments show: km/h, revolutions a minute, the gear, percent, and degrees Celsius. */
export type Sensors = Record<"speed" | "revs" | "gear" | "fuel" | "coolant", ReadonlySignal<number>>;

/** A dial over the lesser instruments; the same side by side on a lower panel; and speed and revs alone on the least. */
export function Cluster({ speed, revs, gear, fuel, coolant }: Sensors): Children {
  const { size } = useTheme();
  const tachometer = (
    <Meter value={revs} max={8000} zones={[{ from: 6500 }]} peakHoldMs={0} height={size === "strip" ? 4 : 7} />
  );
  if (size === "strip" || size === "small") {
    return (
      <Box flexGrow={1} gap={1}>
        <Readout value={speed} max={200} unit="km/h" decimals={0} flexGrow={1} />
        {tachometer}
      </Box>
    );
  }
  const isTall = size === "large";
  return (
    <Box flexGrow={1} gap={3}>
      {tachometer}
      <Box flexGrow={1} flexDirection={isTall ? "column" : "row"} gap={3}>
        <Gauge value={speed} max={200} unit="km/h" decimals={0} flexGrow={1} />
        <Box
          flexDirection={isTall ? "row" : "column"}
          width={isTall ? "100%" : 54}
          height={isTall ? 24 : "100%"}
          gap={2}
        >
          <Readout label="Fuel" value={fuel} max={100} unit="%" decimals={0} flexGrow={1} />
          <Readout label="Gear" value={gear} max={9} decimals={0} flexGrow={1} />
          <Readout label="Temp" value={coolant} max={130} unit="°C" decimals={0} flexGrow={1} />
        </Box>
      </Box>
    </Box>
  );
}

/** The speed at which each gear reaches 6,000 revolutions a minute. */
const GEARS = [35, 65, 100, 140, 190];

/** A simulated drive to try it with: up to 160 km/h and back, every 40 seconds. */
export default function Drive(): Children {
  const seconds = useSignal(0);
  useInterval(() => (seconds.value += 0.05), 50);
  const speed = useComputed(() => 80 - 80 * Math.cos((seconds.value * Math.PI) / 20));
  const gear = useComputed(() => GEARS.findIndex((top) => speed.value < top) + 1);
  const revs = useComputed(() => Math.max(900, (6000 * speed.value) / GEARS[gear.value - 1]));
  const fuel = useComputed(() => 80 - ((seconds.value / 10) % 75));
  const coolant = useComputed(() => Math.min(90, 60 + seconds.value));
  return <Cluster {...{ speed, revs, gear, fuel, coolant }} />;
}
