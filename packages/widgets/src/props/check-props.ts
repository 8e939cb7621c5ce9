import { GlowwormError, nearestName, quote } from "@glowworm/errors";
import type { LayoutProps } from "@glowworm/renderer";
import { ANYTHING, type Rule, type Rules } from "./rules.ts";

/** The flexbox props, whose values the Box that gets them checks. */
export const LAYOUT_RULES: Rules<LayoutProps> = {
  display: ANYTHING,
  position: ANYTHING,
  top: ANYTHING,
  right: ANYTHING,
  bottom: ANYTHING,
  left: ANYTHING,
  width: ANYTHING,
  height: ANYTHING,
  minWidth: ANYTHING,
  minHeight: ANYTHING,
  maxWidth: ANYTHING,
  maxHeight: ANYTHING,
  aspectRatio: ANYTHING,
  flexGrow: ANYTHING,
  flexShrink: ANYTHING,
  flexBasis: ANYTHING,
  alignSelf: ANYTHING,
  margin: ANYTHING,
  marginX: ANYTHING,
  marginY: ANYTHING,
  marginTop: ANYTHING,
  marginRight: ANYTHING,
  marginBottom: ANYTHING,
  marginLeft: ANYTHING,
  padding: ANYTHING,
  paddingX: ANYTHING,
  paddingY: ANYTHING,
  paddingTop: ANYTHING,
  paddingRight: ANYTHING,
  paddingBottom: ANYTHING,
  paddingLeft: ANYTHING,
};

/** Refuses a prop that a widget does not have, or a value that it cannot take, in the widget's own name. */
export function checkProps(owner: string, props: object, rules: Readonly<Record<string, Rule>>): void {
  for (const [name, value] of Object.entries(props)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      throw new GlowwormError(
        "invalid-option",
        `${owner} has no prop ${quote(name)}.`,
        advise(name, Object.keys(rules)),
      );
    }
    rules[name](`The ${name} of a ${owner}`, value);
  }
}

function advise(name: string, known: readonly string[]): string {
  const nearest = nearestName(name, known);
  const own = known.filter((prop) => !(prop in LAYOUT_RULES));
  if (own.length < known.length) own.push("the layout props");
  return `${nearest ? `Did you mean ${quote(nearest)}? ` : ""}It takes ${own.join(", ") || "none"}.`;
}
