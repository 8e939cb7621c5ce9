import { centred } from "../../sizing/geometry.ts";
import type { InsetSize } from "../../sizing/inset-frame.tsx";
import {
  arrangeReading,
  type DigitLimits,
  isLabelWhole,
  MIN_WIDE_WIDTH,
  type Slots,
} from "../reading/arrange-reading.ts";
import { type Face, isRaised, type Lettering, lineOf, type Slot } from "../reading/lettering.ts";
import type { Wording } from "../reading/use-reading.ts";
import { type Dial, type DialKind, dialOf, hubOf, pointAt } from "./geometry.ts";

/** Where a dial and its texts go. */
export interface DialArrangement {
  readonly dial: Dial;
  readonly slots: Slots;
  /** For the values at the two ends of the scale, on a large dial. */
  readonly ends?: readonly [Slot, Slot];
}

/** Everything that decides the arrangement of a dial. */
export interface DialPlan {
  readonly lettering: Lettering;
  readonly wording: Wording;
  readonly size: InsetSize;
  readonly kind: DialKind;
  readonly digits: DigitLimits;
}

const ARC_REACH = 135;
const NEEDLE_REACH = 120;

/** The height of an arc over its radius, with room for its round ends. */
const ARC_HEIGHT = 1.74;

/** The blank rows above and below a dial. In a low box, one with its number inside has none to spare. */
const MARGIN = 1;
const MIN_SPACIOUS_HEIGHT = 48;

const MIN_HEIGHT = 22;
const MIN_ENCLOSING_RADIUS = 16;
const MIN_NUMBERED_RADIUS = 48;

/** The usual width of a reading beside its dial, and of one in large digits. */
const READING_COLUMN = 64;
const LARGE_READING_COLUMN = 118;
const MIN_LARGE_DIGITS = 30;

/** The best arrangement of a dial in a box, or undefined if it has no room. */
export function arrangeDial(plan: DialPlan): DialArrangement | undefined {
  const { width, height } = plan.size;
  if (height < MIN_HEIGHT || width < 2 * MIN_ENCLOSING_RADIUS) return undefined;
  if (width > 2.6 * height) return beside(plan);
  if (plan.kind.hasNeedle) return underNeedle(plan) ?? beside(plan);
  return withinArc(plan, false) ?? withinArc(plan, true) ?? beside(plan);
}

/** The number and unit inside the arc, and the label in its opening or else under it. */
function withinArc(plan: DialPlan, isLabelBelow: boolean): DialArrangement | undefined {
  const { lettering, wording, size, kind, digits } = plan;
  const { label } = wording;
  const [sign, unit] = isRaised(wording.unit) ? [wording.unit, ""] : ["", wording.unit];
  const template = wording.template + sign;
  const labelFace = lettering.caption(label, { width: size.width, height: size.height / 6 });
  const footer = isLabelBelow ? lineOf(labelFace) + 2 : 0;
  const margin = size.height < MIN_SPACIOUS_HEIGHT ? 0 : MARGIN;
  const sideMargin = size.isKeptFromTwin ? 0 : MARGIN;
  const radius = Math.floor(Math.min(size.width / 2 - sideMargin, (size.height - footer - 2 * margin) / ARC_HEIGHT));
  if (radius < MIN_ENCLOSING_RADIUS) return undefined;
  const height = Math.ceil(radius * ARC_HEIGHT);
  const top = centred(height + footer, size.height);
  const dial = dialOf(Math.floor(size.width / 2), top + radius, radius, ARC_REACH, kind);
  const line = (face: Face, y: number, width: number): Slot => lineAround(dial.x, face, y, width);

  const most = Math.min(dial.clear * 0.9, digits.height ?? Infinity);
  const { face, numberWidth } = lettering.figure(template, "", { ...digits, width: dial.clear * 1.8, height: most });
  if (numberWidth < lettering.width(template, face)) return undefined;
  const opening = Math.floor(dial.inner * Math.SQRT2) - 2;
  const unitFace = lettering.caption(unit, { width: opening, height: radius / 3 });
  const inOpening = lettering.caption(label, { width: opening, height: radius / 3 });
  const labelY = top + height - lineOf(inOpening);
  const spacing = radius < 30 ? 2 : 4;
  const unitHeight = unit === "" ? 0 : spacing + unitFace.height;
  const isCrowded = radius < 36 && label !== "" && !isLabelBelow;
  const y = dial.y - Math.round((face.height + unitHeight * (isCrowded ? 1 : 0.4)) / 2);
  const isLabelClear = lettering.width(label, inOpening) <= opening && y + face.height + unitHeight + 2 <= labelY;
  if (label !== "" && !isLabelBelow && !isLabelClear) return undefined;

  const labelSlot = isLabelBelow ? line(labelFace, top + height + 2, size.width) : line(inOpening, labelY, opening);
  const slots = {
    number: { ...line(face, y, numberWidth), sign },
    unit: unit === "" ? undefined : line(unitFace, y + face.height + spacing, opening),
    label: label === "" ? undefined : labelSlot,
  };
  const hasEnds = !isLabelBelow && top > lineOf(lettering.small) + 1;
  return { dial, slots, ends: hasEnds ? endsOf(dial, lettering.small, top + height + 2) : undefined };
}

/** The reading under the hub: of a half circle in a low box, and between the ends of the scale in a tall one. */
function underNeedle({ lettering, wording, size, kind, digits }: DialPlan): DialArrangement | undefined {
  const { width, height } = size;
  const widest = Math.floor((width - 1) / 2) - 0.5;
  const isTall = height >= widest * 1.85 && widest >= 28;
  const share = isTall ? widest * 0.62 : height * (wording.label !== "" && height >= 48 ? 0.3 : 0.26);
  const textHeight = Math.max(Math.round(share), 10);
  const drop = isTall ? Math.round(widest * 0.36) : hubOf(height / 1.5) + 2;
  const margin = height < MIN_SPACIOUS_HEIGHT ? 0 : MARGIN;
  const radius = isTall ? widest : Math.min(widest, height - textHeight - drop - 0.5 - margin);
  if (radius < MIN_ENCLOSING_RADIUS) return undefined;
  const top = Math.max(centred(radius + drop + textHeight, height), margin);
  const dial = dialOf(Math.floor(width / 2) - 0.5, top + radius, radius, isTall ? NEEDLE_REACH : 90, kind);
  // Under a large half circle, a narrow area keeps the label above the number and both under the hub.
  const isLarge = width >= MIN_WIDE_WIDTH && textHeight >= 30;
  const lowSpan = isLarge ? Math.round(textHeight * 3.5) : Math.round(radius * 2) + 32;
  const span = isTall ? Math.round(radius * 1.1) : Math.min(width, lowSpan);
  const y = Math.ceil(dial.y) + drop - 1;
  const area = { x: centred(span, width), y, width: span, height: Math.min(textHeight, height - y) };
  const ends = isTall ? endsOf(dial, lettering.small, Math.round(dial.y + radius / 2) + 4) : undefined;
  const slots = arrangeReading(lettering, wording, area, digits);
  return wording.label === "" || slots.label ? { dial, slots, ends } : undefined;
}

/** A small dial at the left of its reading. */
function beside({ lettering, wording, size, kind, digits }: DialPlan): DialArrangement | undefined {
  const { width, height } = size;
  const proportion = kind.hasNeedle ? 1.55 : ARC_HEIGHT;
  const whole = Math.floor(Math.min((height - 2 * MARGIN) / proportion, width / 4.5));
  const radius = kind.hasNeedle ? whole - 0.5 : whole;
  const left = 2 * whole + Math.round(whole / 3);
  const area = { x: left, y: 0, width: width - left, height };
  const limits = { ...digits, height: Math.min(height * 0.7, digits.height ?? Infinity) };
  const y = centred(Math.ceil(radius * proportion), height) + radius;
  const dialAt = (x: number): Dial => dialOf(x + radius, y, radius, kind.hasNeedle ? NEEDLE_REACH : ARC_REACH, kind);
  if (width >= MIN_WIDE_WIDTH) {
    // Most readings fit one usual width, so that the dials of gauges in a column line up.
    const { label, unit, template } = wording;
    const figure = lettering.figure(template, unit, { ...limits, width: area.width });
    const usual = figure.height < MIN_LARGE_DIGITS ? READING_COLUMN : LARGE_READING_COLUMN;
    const column = Math.min(Math.max(usual, figure.width, lettering.width(label, lettering.usual)), area.width);
    const start = centred(left + column, width);
    return {
      dial: dialAt(start),
      slots: arrangeReading(lettering, wording, { ...area, x: start + left, width: column }, limits),
    };
  }
  const slots = arrangeReading(lettering, wording, area, limits);
  if ((slots.number?.face.height ?? 0) < 10 || (area.width < 64 && !isLabelWhole(lettering, wording, slots)))
    return undefined;
  // The dial moves up to the reading, and the two are centred together.
  const margin = Math.floor(Math.min(...Object.values(slots).map((slot) => inkStart(slot) - left)) / 2) * 2;
  const shifted = arrangeReading(lettering, wording, { ...area, x: left - margin / 2 }, limits);
  return { dial: dialAt(margin / 2), slots: shifted };

  function inkStart({ x, width, align, face }: Slot): number {
    return align === "center" ? x + Math.max(width - lettering.width(wording.label, face), 0) / 2 : x;
  }
}

function endsOf(dial: Dial, face: Face, y: number): [Slot, Slot] | undefined {
  if (dial.radius < MIN_NUMBERED_RADIUS) return undefined;
  const [start, end] = [-dial.reach, dial.reach].map((angle) => Math.round(pointAt(dial, angle, dial.inner - 2)[0]));
  const width = Math.min(2 * start, 30);
  return [lineAround(start, face, y, width), lineAround(end, face, y, width)];
}

function lineAround(middle: number, face: Face, y: number, width: number): Slot {
  return { face, x: middle - Math.floor((width - 1) / 2), y, width, align: "center" };
}
