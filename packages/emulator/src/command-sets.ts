import type { ControllerName } from "@glowworm/drivers-core";

/** Whether the datasheet allows this value for an argument. */
type Rule = (value: number) => boolean;

/** The opcodes that a chip knows, each with one rule per argument. */
export type CommandSet = Readonly<Record<number, readonly Rule[] | undefined>>;

const free: Rule = () => true;
const bothPhasesSet: Rule = (value) => value >> 4 !== 0 && (value & 15) !== 0;

function within(least: number, most: number): Rule {
  return (value) => value >= least && value <= most;
}

function oneOf(...values: number[]): Rule {
  return (value) => values.includes(value);
}

function times(count: number, rule: Rule = free): Rule[] {
  return new Array(count).fill(rule);
}

/** Opcodes that take the same arguments. */
function each(opcodes: readonly number[], rules: readonly Rule[] = []): CommandSet {
  return Object.fromEntries(opcodes.map((opcode) => [opcode, rules]));
}

function span(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

function monoCommands(): CommandSet {
  return {
    ...each([...span(0x00, 0x17), 0xa0, 0xa1, ...span(0xa4, 0xa7), 0xae, 0xaf, ...span(0xb0, 0xb7), 0xc0, 0xc8, 0xe3]),
    ...each([0x81, 0xd5, 0xdb], [free]),
    ...each([0xd9], [bothPhasesSet]),
  };
}

function solomonCommands(columns = 128): CommandSet {
  return {
    ...monoCommands(),
    ...each([...span(0x40, 0x7f), 0x2e, 0x2f]),
    ...each([0x20], [within(0, 2)]),
    ...each([0x21], times(2, within(0, columns - 1))),
    ...each([0x22], times(2, within(0, 7))),
    ...each([0xa3], times(2)),
    ...each([0xa8], [within(15, 63)]),
    ...each([0xd3], [within(0, 63)]),
    ...each([0xda], [oneOf(0x02, 0x12, 0x22, 0x32)]),
  };
}

function lockCommand(): CommandSet {
  return each([0xfd], [oneOf(0x12, 0x16)]);
}

/** Includes what the B revision added, since the 72x40 glass needs it. */
function ssd1306(): CommandSet {
  return {
    ...solomonCommands(),
    ...each(span(0x18, 0x1f)),
    ...each([0x23, 0xd6], [free]),
    ...each([0x26, 0x27, 0x2c, 0x2d], times(6)),
    ...each([0x29, 0x2a], times(5)),
    ...each([0x8d], [oneOf(0x10, 0x14, 0x15, 0x94, 0x95)]),
    ...each([0xad], [oneOf(0x00, 0x10, 0x20, 0x30)]),
  };
}

function ssd1309(): CommandSet {
  return {
    ...solomonCommands(),
    ...lockCommand(),
    ...each(span(0x18, 0x1f)),
    ...each([0x26, 0x27, 0x29, 0x2a, 0x2c, 0x2d], times(7)),
    ...each([0xdc], [free]),
  };
}

const COMMAND_SETS: Record<ControllerName, () => CommandSet> = {
  ssd1306,
  ssd1309,
  spd0301: ssd1309,
  ssd1305: () => ({
    ...solomonCommands(132),
    ...each([...span(0x18, 0x1f), 0xac, 0xe0, 0xee]),
    ...each([0x82, 0xd8], [free]),
    ...each([0xab], times(3)),
    ...each([0x26, 0x27, 0x91, 0x92, 0x93], times(4)),
    ...each([0x29, 0x2a], times(5)),
    ...each([0xad], [oneOf(0x8e, 0x8f)]),
  }),
  ssd1312: () => ({
    ...solomonCommands(),
    ...lockCommand(),
    ...each([0x20], [oneOf(0x01, 0x02)]),
    ...each([0x26, 0x27], times(6)),
    ...each([0x8d], [oneOf(0x10, 0x12, 0x52, 0x72, 0x92)]),
    ...each([0xad], [oneOf(0x40, 0x50)]),
    ...each([0xda], [oneOf(0x00, 0x10, 0x20, 0x30)]),
  }),
  ssd1315: () => ({
    ...solomonCommands(),
    ...each([0x23, 0xd6], [free]),
    ...each([0x26, 0x27, 0x2c, 0x2d], times(6)),
    ...each([0x29, 0x2a], times(7)),
    ...each([0x81], [within(1, 255)]),
    ...each([0x8d], [oneOf(0x10, 0x14, 0x94, 0x95)]),
    ...each([0xad], [oneOf(0x00, 0x10, 0x20, 0x30)]),
  }),
  sh1106: () => ({
    ...monoCommands(),
    ...each([...span(0x18, 0x1f), ...span(0x30, 0x33), ...span(0x40, 0x7f), 0xe0, 0xee]),
    ...each([0xa8, 0xd3], [within(0, 63)]),
    ...each([0xad], [oneOf(0x8a, 0x8b)]),
    ...each([0xda], [oneOf(0x02, 0x12)]),
  }),
  sh1107: () => ({
    ...monoCommands(),
    ...each([0x20, 0x21, ...span(0xb8, 0xbf), 0xe0, 0xee]),
    ...each([0xa8, 0xd3, 0xdc], [within(0, 127)]),
    ...each([0xad], [within(0x80, 0x8f)]),
  }),
  ssd1327: () => ({
    ...lockCommand(),
    ...each([0x2e, 0x2f, ...span(0x84, 0x86), ...span(0xa4, 0xa7), 0xae, 0xaf, 0xb2, 0xb9, 0xbb]),
    ...each([0x81, 0xb3, 0xb5, 0xb6, 0xbc, 0xbe, 0xd5], [free]),
    ...each([0x15], times(2, within(0, 63))),
    ...each([0x75], times(2, within(0, 127))),
    ...each([0x26, 0x27], times(7)),
    ...each([0xa0], [(value) => (value & ~0x57) === 0]),
    ...each([0xa1, 0xa2], [within(0, 127)]),
    ...each([0xa8], [within(15, 127)]),
    ...each([0xab], [within(0, 1)]),
    ...each([0xb1], [bothPhasesSet]),
    ...each([0xb8], times(15, within(0, 63))),
  }),
  ssd1322: () => ({
    ...lockCommand(),
    ...each([0x00, 0x5c, 0x5d, ...span(0xa4, 0xa7), 0xa9, 0xae, 0xaf, 0xb9]),
    ...each([0xb1, 0xb3, 0xb5, 0xb6, 0xbb, 0xbe, 0xc1], [free]),
    ...each([0xb4, 0xd1], times(2)),
    ...each([0x15], times(2, within(0, 119))),
    ...each([0x75, 0xa8], times(2, within(0, 127))),
    ...each([0xa0], [(value) => (value & ~0x37) === 0, oneOf(0x01, 0x11)]),
    ...each([0xa1, 0xa2], [within(0, 127)]),
    ...each([0xab], [within(0, 1)]),
    ...each([0xb8], times(15, within(0, 180))),
    ...each([0xc7], [within(0, 15)]),
    ...each([0xca], [within(15, 127)]),
  }),
};

/** The command table of a chip's datasheet. */
export function commandSetOf(controller: ControllerName): CommandSet {
  return COMMAND_SETS[controller]();
}
