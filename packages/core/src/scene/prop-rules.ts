import { checkChoice, checkNumber, invalidOption, type NumberRange } from "@glowworm/errors";
import type { BoxStyle, NodeStyle } from "./props.ts";

/** The stages of a frame that a change sets off, as bit flags. */
export const Change = {
  /** Flexbox must see the node's props again. */
  style: 1,
  /** Flexbox must see the node's children again. */
  children: 2,
  /** The text or picture may want another size. */
  content: 4,
  /** The children keep their layout, but show elsewhere. */
  placement: 8,
  /** The node's own pixels differ. */
  paint: 16,
  /** Some of them do, and the node knows which. */
  touchUp: 32,
} as const;

/** What a prop may hold, and what changing it sets off. */
export interface PropRule {
  readonly changes: number;
  /** Throws if a value other than undefined is not allowed. */
  check(name: string, value: unknown): void;
}

/** A rule for each prop of a node. */
export type PropRules<Props> = { readonly [Name in keyof Required<Props>]: PropRule };

/** Yoga computes in 32-bit floats, which cease to resolve single pixels beyond this. */
const LONGEST = 2 ** 24;

/** A number within a range. */
export function numeric(changes: number, range: NumberRange): PropRule {
  return { changes, check: (name, value) => checkNumber(name, value, range) };
}

/** A brightness. */
export function level(changes: number): PropRule {
  return numeric(changes, { min: 0, max: 15 });
}

/** One of a few words. */
export function choice(changes: number, ...choices: string[]): PropRule {
  return { changes, check: (name, value) => checkChoice(name, value, choices) };
}

/** Any value of a JavaScript type. */
export function typed(changes: number, type: "boolean" | "function" | "string"): PropRule {
  return {
    changes,
    check(name, value) {
      if (typeof value !== type) throw invalidOption(name, value, `Use a ${type}.`);
    },
  };
}

function length(min: number, ...words: string[]): PropRule {
  return {
    changes: Change.style,
    check(name, value) {
      if (words.includes(value as string)) return;
      const amount = typeof value === "string" && /^-?[\d.e+-]+%$/.test(value) ? Number(value.slice(0, -1)) : value;
      if (typeof amount === "number" && amount >= min && amount <= LONGEST) return;
      const others = words.map((word) => `, or "${word}"`).join("");
      throw invalidOption(name, value, `Use pixels from ${min} to ${LONGEST}, or a percentage such as "50%"${others}.`);
    },
  };
}

const offset = length(-LONGEST);
const margin = length(-LONGEST, "auto");
const size = length(0, "auto");
const space = length(0);
const share = numeric(Change.style, { min: 0, max: LONGEST });
const scroll = numeric(Change.placement, {});
const ALIGNMENTS = ["flex-start", "center", "flex-end"];
const DISTRIBUTIONS = [...ALIGNMENTS, "space-between", "space-around", "space-evenly"];

/** The props that every node has. */
export const NODE_RULES: PropRules<NodeStyle> = {
  display: choice(Change.style, "flex", "none"),
  position: choice(Change.style, "relative", "absolute", "fixed"),
  top: offset,
  right: offset,
  bottom: offset,
  left: offset,
  width: size,
  height: size,
  minWidth: space,
  minHeight: space,
  maxWidth: space,
  maxHeight: space,
  aspectRatio: share,
  flexGrow: share,
  flexShrink: share,
  flexBasis: size,
  alignSelf: choice(Change.style, "auto", ...ALIGNMENTS, "stretch"),
  margin,
  marginX: margin,
  marginY: margin,
  marginTop: margin,
  marginRight: margin,
  marginBottom: margin,
  marginLeft: margin,
  padding: space,
  paddingX: space,
  paddingY: space,
  paddingTop: space,
  paddingRight: space,
  paddingBottom: space,
  paddingLeft: space,
  background: level(Change.paint),
  border: numeric(Change.style | Change.placement | Change.paint, { min: 0, max: LONGEST, whole: true }),
  borderColor: level(Change.paint),
  radius: numeric(Change.paint, { min: 0 }),
  inverted: typed(Change.paint, "boolean"),
  overflow: choice(Change.placement | Change.paint, "visible", "hidden"),
  onLayout: typed(Change.placement, "function"),
};

/** The props of a Box. */
export const BOX_RULES: PropRules<BoxStyle> = {
  ...NODE_RULES,
  flexDirection: choice(Change.style, "column", "row", "column-reverse", "row-reverse"),
  flexWrap: choice(Change.style, "nowrap", "wrap", "wrap-reverse"),
  justifyContent: choice(Change.style, ...DISTRIBUTIONS),
  alignItems: choice(Change.style, ...ALIGNMENTS, "stretch", "baseline"),
  alignContent: choice(Change.style, ...DISTRIBUTIONS, "stretch"),
  gap: space,
  rowGap: space,
  columnGap: space,
  scrollX: scroll,
  scrollY: scroll,
  inert: typed(0, "boolean"),
};
