import {
  type Action,
  Box,
  Chart,
  type Children,
  Gauge,
  List,
  Log,
  Marquee,
  Menu,
  Navigator,
  Readout,
  StatusBar,
  signal,
  ThemeProvider,
  useNavigator,
} from "glowworm";
import type { SceneName } from "../catalogue.ts";

/** An app, and what happens to it on each tick of 1/60 s. It can go on for ever, repeating every `TICKS`. */
export interface Scene {
  readonly element: Children;
  /** Changes the app's signals, or returns an action to press. */
  step(tick: number): Action | undefined;
}

/** The length of a scene: six seconds. */
export const TICKS = 360;

const STATIONS = ["Jazz 24", "Classic FM", "World Service", "Deep Space One", "Morning News", "Lounge", "Folk Alley"];
const EVENTS = ["Mounted /boot", "Clock set", "Link is up at 100 Mb/s", "Started the web server", "Ready"];
const PLACES = ["Inside", "Outside", "Boiler", "Tank", "Loft", "Cellar"];

/** Climbs from 0 to 1 in `ticks`, and falls back as fast. */
function zigzag(tick: number, ticks: number): number {
  return 1 - Math.abs(((tick / ticks) % 2) - 1);
}

/** Presses `out` so many times and then `back` as often, one press every `period` ticks. */
function toAndFro(period: number, times: number, out: Action = "down", back: Action = "up"): Scene["step"] {
  return (tick) => (tick % period > 0 ? undefined : (tick / period) % (2 * times) < times ? out : back);
}

function settings(): Children {
  return (
    <Menu title="Settings">
      {["Hall", "Desk", "Shed", "Porch"].map((room, index) => [
        <Menu.Toggle label={`${room} light`} value={index % 2 === 0} />,
        <Menu.Number label={`${room} heat`} value={18 + index} unit="°C" />,
        <Menu.Number label={`${room} fan`} value={30 * index} bar />,
        <Menu.Submenu label={`${room} timers`} />,
      ])}
    </Menu>
  );
}

function Stations(): Children {
  const { push } = useNavigator();
  return <List items={STATIONS} onSelect={(name) => push(<Gauge label={name} value={64} unit="%" />)} />;
}

/** A List of `count` rows under a title, scrolled with the key held down. */
export function listScene(count: number): Scene {
  const row = (index: number): string => `${index + 1} ${STATIONS[index % STATIONS.length]}`;
  return { element: [<StatusBar title="Library" />, <List count={count}>{row}</List>], step: toAndFro(6, 30) };
}

/** Makes each scene afresh. */
export const SCENES: Record<SceneName, () => Scene> = {
  "Gauge sweep"() {
    const value = signal(20);
    return {
      element: <Gauge value={value} min={20} max={90} decimals={1} unit="°C" />,
      step(tick) {
        value.value = 20 + 70 * zigzag(tick + 1, 60);
      },
    };
  },
  "Menu cursor step": () => ({ element: settings(), step: toAndFro(6, 2) }),
  "Menu scrolling": () => ({ element: settings(), step: toAndFro(6, 15) }),
  "List scrolling": () => listScene(1000),
  "Log scrolling"() {
    const line = (index: number): string => `${index % 1000} ${EVENTS[index % EVENTS.length]}`;
    const lines = signal(Array.from({ length: 20 }, (_, index) => line(index)));
    return {
      element: [<StatusBar title="Journal" />, <Log lines={lines} />],
      step(tick) {
        if (tick % 15 === 0) lines.value = [...lines.value.slice(1), line(20 + tick / 15)];
      },
    };
  },
  Marquee: () => ({
    element: <Marquee>The Well-Tempered Clavier, Book I: Prelude and Fugue in C major</Marquee>,
    step: () => undefined,
  }),
  "Sweep Chart"() {
    const values = signal<number[]>([]);
    return {
      element: <Chart sweep label="Flow" values={values} />,
      step(tick) {
        values.value = [...values.value.slice(-127), 50 + 30 * Math.sin(tick / 9) + 10 * Math.sin(tick / 2.3)];
      },
    };
  },
  Dashboard() {
    const values = PLACES.map((_, index) => signal(20 + 11 * index));
    return {
      element: (
        <Box flexGrow={1} flexDirection="row" flexWrap="wrap">
          {values.map((value, index) => (
            <Readout label={PLACES[index]} value={value} decimals={1} unit="°C" width="50%" height="33%" />
          ))}
        </Box>
      ),
      step(tick) {
        for (const [index, value] of values.entries()) value.value = 20 + 11 * index + 22.2 * zigzag(tick + 1, 60);
      },
    };
  },
  "Inverted cursor bar": () => ({
    element: <ThemeProvider theme={{ cursor: "bar" }}>{settings()}</ThemeProvider>,
    step: toAndFro(6, 2),
  }),
  "Navigator slide": () => ({
    element: (
      <Navigator>
        <Stations />
      </Navigator>
    ),
    step: toAndFro(45, 1, "select", "back"),
  }),
};
