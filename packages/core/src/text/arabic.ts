import { type Cell, markedCell } from "./cells.ts";

/** The code points of a letter's shapes: alone, final, and if it joins on both sides, initial and medial. */
type Forms = readonly number[];

const LAM = 0x644;
const TATWEEL = 0x640;
const PRESENTATION_BLOCKS = [
  [0xfe81, 0xfefc],
  [0xfb50, 0xfbb1],
  [0xfbfc, 0xfbff],
];

/** Gives Arabic and Persian letters their joined shapes, which Unicode has as presentation forms. */
export class ArabicJoiner {
  readonly #forms = new Map<string, number[]>();

  constructor() {
    // The shapes of a letter stand side by side in a fixed order, and all normalise to the letter.
    for (const [first, last] of PRESENTATION_BLOCKS) {
      for (let code = first; code <= last; code++) {
        const letters = String.fromCharCode(code).normalize("NFKC");
        this.#forms.set(letters, [...(this.#forms.get(letters) ?? []), code]);
      }
    }
  }

  /** The cells with their glyphs changed. Lam and alef become one cell. */
  join(cells: readonly Cell[]): Cell[] {
    const joined: Cell[] = [];
    let followsJoiner = false;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      const ligature = cell.code === LAM ? this.#formsOf(cell, cells[index + 1]) : undefined;
      const forms = ligature ?? this.#formsOf(cell);
      const marks = ligature ? [...cell.marks, ...cells[++index].marks] : cell.marks;
      const joinsNext = forms?.length === 4 && (isJoiner(cells[index + 1]) || !!this.#formsOf(cells[index + 1]));
      const shape = forms?.[Number(followsJoiner) + 2 * Number(joinsNext)];
      joined.push(shape ? { ...markedCell(shape, marks, cell.pen), code: cell.code } : cell);
      followsJoiner = joinsNext || isJoiner(cell);
    }
    return joined;
  }

  #formsOf(...cells: (Cell | undefined)[]): Forms | undefined {
    return this.#forms.get(String.fromCodePoint(...cells.map((cell) => cell?.code ?? 0)));
  }
}

/** Whether the cell is in the Arabic block. */
export function isArabic({ code }: Cell): boolean {
  return code >= 0x600 && code <= 0x6ff;
}

function isJoiner(cell: Cell | undefined): boolean {
  return cell?.code === TATWEEL;
}
