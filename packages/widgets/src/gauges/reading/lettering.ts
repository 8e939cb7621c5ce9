import type { Font, FontRole, TextMetrics, TextStyle } from "@glowworm/core";
import { useDisplay, useMeasureText, useMemo } from "@glowworm/renderer";
import { readText } from "../../props/text.ts";
import { type Theme, useTheme } from "../../theme/index.ts";

/** A font at one size. */
export interface Face {
  readonly font: Font | FontRole;
  readonly size?: number;
  /** The height of its digits and capitals, or of a tall text above the baseline. */
  readonly height: number;
  /** How far a tall text reaches below the baseline. */
  readonly descent?: number;
}

/** Where one line of text goes. `y` is the top of its capitals. */
export interface Slot {
  readonly face: Face;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly align: "left" | "center" | "right";
  /** A smaller face for a number's point and decimals. */
  readonly decimalsFace?: Face;
  /** A unit that is written as part of a number, so that the two are centred together. */
  readonly sign?: string;
}

/** A number with its unit beside it, sized but not yet placed. */
export interface Figure {
  readonly face: Face;
  readonly decimalsFace?: Face;
  readonly unitFace: Face;
  readonly numberWidth: number;
  /** 0 if there is no unit, or no room for it. */
  readonly unitWidth: number;
  /** How far the unit stands below the top of the number. */
  readonly unitTop: number;
  readonly width: number;
  readonly height: number;
}

/** What a figure must stay within. */
export interface Limits {
  readonly width: number;
  readonly height: number;
  /** The most pixels that the number may cover, which is what a change of it can cost on the bus. */
  readonly area?: number;
}

/** Rows of pixels beyond the height of a face. */
export interface Overhang {
  readonly above: number;
  readonly below: number;
}

/** The smallest face. */
export const TINY: Face = { font: "tiny", height: 5 };
const BODY: Face = { font: "body", size: 10, height: 7 };
const BOLD: Face = { font: "digits", size: 19, height: 10 };

/** An enlargement that looks coarse, so it is used only where the next size up would cost too much on the bus. */
const DOUBLED: Face = { font: "digits", size: 37, height: 20 };

/** The pixel faces and their cleanest enlargements, tallest first. */
const NUMBER_FACES: readonly Face[] = [
  { font: "digits", size: 123, height: 75 },
  { font: "digits", size: 82, height: 50 },
  { font: "digits", size: 54, height: 30 },
  { font: "digits", size: 41, height: 25 },
  DOUBLED,
  { font: "digits", size: 27, height: 15 },
  BOLD,
  BODY,
  TINY,
];

/** Narrower than this, a text that is cut short says nothing. */
export const MIN_CUT_WIDTH = 14;

/** Letters that may reach beyond the capitals in ways that only measuring tells. Signs such as ° and € do not. */
const BEYOND_ASCII = /[\xc0-\u1fff\u2600-\uffff]/;

/** Chooses faces and measures text, for one panel and theme. */
export class Lettering {
  readonly theme: Theme;
  readonly isGrey: boolean;
  /** The theme's faces. */
  readonly small: Face;
  readonly usual: Face;
  readonly #measure: (text: string, style: TextStyle) => TextMetrics;

  constructor(measure: (text: string, style: TextStyle) => TextMetrics, theme: Theme, isGrey: boolean) {
    const faceOf = (font: Face["font"]): Face => ({ font, height: measure("", { font }).capHeight });
    this.#measure = measure;
    this.theme = theme;
    this.isGrey = isGrey;
    this.small = faceOf(theme.smallFont);
    this.usual = faceOf(theme.font);
  }

  /** The width of a text, with the blank column that ends its last character. */
  width(text: string, { font, size }: Face): number {
    return text === "" ? 0 : this.#measure(text, { font, size, tabular: true }).width;
  }

  /** The face, with the height that this text has in it if that is more than its line, as with Thai in a pixel face. */
  holding(text: string, face: Face): Face {
    const line = this.#lineWith(text, face);
    if (!line || line.height <= this.#measure("", { font: face.font, size: face.size }).height) return face;
    return { ...face, height: line.baseline, descent: line.height - line.baseline };
  }

  /** How far a text reaches above the height of a face, and below its baseline. */
  overhang(text: string, face: Face): Overhang {
    const line = this.#lineWith(text, face);
    return line
      ? { above: line.baseline - face.height, below: line.height - line.baseline }
      : asciiOverhang(text, face);
  }

  /** The theme's usual face if the text fits in it, and otherwise its small one. */
  caption(text: string, limits: Limits): Face {
    const usual = this.holding(text, this.usual);
    const fits = lineOf(usual) <= limits.height && this.width(text, usual) <= limits.width;
    return fits ? usual : this.holding(text, this.small);
  }

  /** The tallest figure within the limits. A long unit is cut short before the number is made small. */
  figure(template: string, unit: string, { width, height, area = Infinity }: Limits): Figure {
    const hasTails = /[gjpqy,]/.test(template);
    let isTooCostly = false;
    for (const face of NUMBER_FACES) {
      if (face === DOUBLED && !isTooCostly) continue;
      if ((hasTails ? lineOf(face) : face.height) > height) continue;
      const { numberWidth, covered, decimalsFace } = this.#setNumber(template, face, area);
      if (numberWidth > width || (this.#lineWith(template, face)?.height ?? 0) > height) continue;
      isTooCostly = covered > area && face.height > BODY.height;
      if (isTooCostly) continue;
      for (const unitFace of unitFacesFor(face)) {
        const wanted = this.width(unit, unitFace);
        const spare = width - numberWidth - unitGap(face, unit);
        const isEnough = wanted <= spare || (unitFace === TINY && spare >= Math.max(width / 2, MIN_CUT_WIDTH));
        if (wanted > 0 && !isEnough) continue;
        const held = this.holding(template, face);
        return { ...figureOf(held, unitFace, unit, numberWidth, Math.min(wanted, spare)), decimalsFace };
      }
    }
    const numberWidth = Math.min(this.width(template, TINY), Math.max(width, 0));
    const spare = width - numberWidth - unitGap(TINY, unit);
    const unitWidth = spare < MIN_CUT_WIDTH ? 0 : Math.min(this.width(unit, TINY), spare);
    return figureOf(this.holding(template, TINY), TINY, unit, numberWidth, unitWidth);
  }

  #lineWith(text: string, { font, size }: Face): TextMetrics | undefined {
    return BEYOND_ASCII.test(text) ? this.#measure(readText(text), { font, size }) : undefined;
  }

  /** Sizes a number. If the smallest bold face would cover more than `area`, its decimals are set in a smaller one. */
  #setNumber(
    template: string,
    face: Face,
    area: number,
  ): { numberWidth: number; covered: number; decimalsFace?: Face } {
    const numberWidth = this.width(template, face);
    const covered = numberWidth * face.height;
    // This measures a typical number and not the one shown, so that all tiles of a dashboard choose alike.
    const isTight = face === BOLD && this.width("00.0", face) * face.height > area;
    if (!isTight || !/^0+\.0+$/.test(template)) return { numberWidth, covered };
    const point = template.indexOf(".");
    const [whole, decimals] = [this.width(template.slice(0, point), face), this.width(template.slice(point), BODY)];
    return { numberWidth: whole + decimals, covered: whole * face.height + decimals * BODY.height, decimalsFace: BODY };
  }
}

/** The lettering of this panel and theme. */
export function useLettering(): Lettering {
  const measure = useMeasureText();
  const theme = useTheme();
  const { depth } = useDisplay();
  return useMemo(() => new Lettering(measure, theme, depth > 1), [theme]);
}

/** The height of a face from the top of its capitals to the bottom of its descenders. */
export function lineOf({ height, descent }: Face): number {
  return height + (descent ?? Math.round(height / 4));
}

/** How far a text's ASCII characters reach above the capitals of a face, and below its baseline. */
export function asciiOverhang(text: string, face: Face): Overhang {
  const rises = face.font === TINY.font ? /[ij]/ : /[/()]/;
  const descent = lineOf(face) - face.height;
  const below = /[gjpqy]/.test(text) ? descent : /[/(),;]/.test(text) ? Math.ceil(descent / 2) : 0;
  return { above: rises.test(text) ? 1 : 0, below };
}

/** The slots of a figure whose top left corner is here. The number stands against its unit. */
export function placeFigure(figure: Figure, x: number, y: number): { number: Slot; unit?: Slot } {
  const { face, decimalsFace, unitFace, numberWidth, unitWidth, unitTop, width } = figure;
  const number: Slot = { face, decimalsFace, x, y, width: numberWidth, align: "right" };
  if (unitWidth === 0) return { number };
  const unitX = x + width - unitWidth;
  return { number, unit: { face: unitFace, x: unitX, y: y + unitTop, width: unitWidth, align: "left" } };
}

/** A figure from its parts. */
export function figureOf(face: Face, unitFace: Face, unit: string, numberWidth: number, unitWidth: number): Figure {
  const width = numberWidth + (unitWidth > 0 ? unitGap(face, unit) + unitWidth : 0);
  const unitTop = isRaised(unit) ? 0 : face.height - unitFace.height;
  return { face, unitFace, numberWidth, unitWidth: Math.max(unitWidth, 0), unitTop, width, height: face.height };
}

/** Whether a unit stands at the top of its number. Anywhere else, a lone degree sign or prime reads as a speck. */
export function isRaised(unit: string): boolean {
  return /^[°′″'"]$/.test(unit);
}

function unitFacesFor({ height }: Face): Face[] {
  return height >= 25 ? [BOLD, BODY, TINY] : height >= BODY.height ? [BODY, TINY] : [TINY];
}

/** The space before a unit. A word stands further off than a sign such as ° or %. */
export function unitGap({ height }: Face, unit: string): number {
  return height >= 25 ? 3 : /^[a-z]/i.test(unit) ? 2 : 1;
}
