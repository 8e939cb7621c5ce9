// The load, memory, temperature, disk and address of the machine that it runs on.
import { readFileSync, statfsSync } from "node:fs";
import { cpus, freemem, networkInterfaces, totalmem } from "node:os";
import {
  Box,
  Chart,
  type Children,
  Gauge,
  Pages,
  Readout,
  StatusBar,
  useInterval,
  useMemo,
  useSignal,
  useTheme,
} from "glowworm";

/** One look at the machine, in percent and degrees Celsius. What cannot be read is left out. */
export interface Readings {
  cpu?: number;
  memory?: number;
  temperature?: number;
  disk?: number;
  address?: string;
}

/** Makes a function that reads this machine. Each load is the average since the reading before. */
export function createReader(): () => Readings {
  let before = { idle: 0, total: 0 };
  const cpu = (): number => {
    const now = { idle: 0, total: 0 };
    for (const { times } of cpus()) {
      now.idle += times.idle;
      now.total += times.user + times.nice + times.sys + times.irq + times.idle;
    }
    const busy = 1 - (now.idle - before.idle) / (now.total - before.total);
    before = now;
    return 100 * busy;
  };
  const disk = (): number => {
    const { blocks, bfree, bavail } = statfsSync("/");
    // As df counts it: blocks reserved for root are neither used nor free.
    return (100 * (blocks - bfree)) / (blocks - bfree + bavail);
  };
  const address = (): string | undefined =>
    Object.values(networkInterfaces())
      .flat()
      .find((link) => link?.family === "IPv4" && !link.internal)?.address;
  return () => ({
    cpu: attempt(cpu),
    memory: attempt(() => 100 * (1 - freemem() / totalmem())),
    temperature: attempt(
      () => Number.parseInt(readFileSync("/sys/class/thermal/thermal_zone0/temp", "utf8"), 10) / 1000,
    ),
    disk: attempt(disk),
    address: attempt(address),
  });
}

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A chart and dials on a large panel, bars on a middling one, and pages that turn by themselves on the smallest. */
export default function SystemMonitor(props: { read?: () => Readings }): Children {
  const { size } = useTheme();
  const read = useMemo(() => props.read ?? createReader(), [props.read]);
  const history = useSignal(useMemo(() => [read()], []));
  useInterval(() => (history.value = [...history.value.slice(-59), read()]), 1000);

  const { cpu, memory, temperature, disk, address = "No network" } = history.value.at(-1) ?? {};
  const digitHeight = { strip: 5, small: 7, medium: 10, large: 10 }[size];
  const look = {
    variant: size === "large" ? "arc" : "bar",
    digitHeight,
    ticks: false,
    decimals: 0,
    flexGrow: 1,
  } as const;
  const load = <Gauge {...look} label="CPU" value={cpu} unit="%" />;
  const heat = <Gauge {...look} label="Temp" value={temperature} unit="°C" />;
  const ram = <Gauge {...look} label="RAM" value={memory} unit="%" />;
  const space = <Gauge {...look} label="Disk" value={disk} unit="%" />;
  if (size === "strip" || size === "small") {
    const pair = { flexGrow: 1, flexDirection: size === "strip" ? "row" : "column", columnGap: 6, rowGap: 1 } as const;
    return (
      <Pages intervalMs={4000} indicator={false}>
        <Box {...pair}>
          {load}
          {heat}
        </Box>
        <Box {...pair}>
          {ram}
          {space}
        </Box>
        <Readout label="Address" value={address} flexGrow={1} />
      </Pages>
    );
  }
  const loads = history.value.map((past) => past.cpu);
  return (
    <Box flexGrow={1} gap={3}>
      <StatusBar title={address} />
      {size === "medium" ? (
        <>
          <Box flexDirection="row" flexGrow={1} gap={8} paddingX={3}>
            {load}
            {heat}
          </Box>
          <Box flexDirection="row" flexGrow={1} gap={8} paddingX={3}>
            {ram}
            {space}
          </Box>
        </>
      ) : (
        <>
          <Chart label="CPU" values={loads} min={0} max={100} unit="%" decimals={0} flexGrow={1} paddingX={3} />
          <Box flexDirection="row" height={44} gap={2}>
            {heat}
            {ram}
            {space}
          </Box>
        </>
      )}
    </Box>
  );
}
