import { Box, type Children, Gauge, Menu, signal, useDisplay, useInterval } from "glowworm";

const temperature = signal(41.5);
const fan = signal(true);
const limit = signal(60);

/** A heater that warms to its limit, and a fan that holds it twenty degrees lower. */
function simulate(): void {
  const target = fan.value ? limit.value - 20 : limit.value;
  temperature.value += (target - temperature.value) / 30;
}

/** What `npm start` shows: a gauge that answers to the menu below it. */
export default function Demo(): Children {
  const display = useDisplay();
  useInterval(simulate, 100);
  return (
    <Box flexGrow={1} gap={2}>
      <Gauge value={temperature} min={20} max={90} unit="°C" decimals={1} flexGrow={1} />
      <Menu title="Cooling" flexGrow={1}>
        <Menu.Toggle label="Fan" value={fan} />
        <Menu.Number label="Limit" value={limit} min={40} max={80} step={0.5} unit="°C" />
        <Menu.Submenu label="System">
          <Menu.Action label="Reset limit" onSelect={() => (limit.value = 60)} />
          <Menu.Action label="Invert" onSelect={() => display.setInverted(!display.inverted)} />
        </Menu.Submenu>
      </Menu>
    </Box>
  );
}
