import { Box, type Children, Gauge, Menu, signal } from "glowworm";

const temperature = signal(41.5);
const fan = signal(true);
const limit = signal(60);

/** A gauge above a menu. */
export default function Cooling(): Children {
  return (
    <Box flexGrow={1} gap={2}>
      <Gauge value={temperature} min={20} max={90} unit="°C" flexGrow={1} />
      <Menu title="Cooling" flexGrow={1}>
        <Menu.Toggle label="Fan" value={fan} />
        <Menu.Number label="Limit" value={limit} min={40} max={80} step={0.5} />
        <Menu.Submenu label="System">
          <Menu.Action label="Reset" onSelect={() => (limit.value = 60)} />
        </Menu.Submenu>
      </Menu>
    </Box>
  );
}
