import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { drawPicture } from "../src/terminal/cells.ts";
import { LiveRegion } from "../src/terminal/live-region.ts";

function picture(...rows: string[]) {
  const levels = Uint8Array.from(rows.join(""), (digit) => Number.parseInt(digit, 16));
  return { width: rows[0].length, height: rows.length, levels };
}

const STAIRS = picture("f000", "ff00", "fff0", "ffff");

test("half blocks give way to braille, and then to a smaller picture", () => {
  expect(drawPicture(STAIRS, { columns: 4, rows: 2 }, false).lines).toEqual(["█▄  ", "███▄"]);
  expect(drawPicture(STAIRS, { columns: 3, rows: 2 }, false).lines).toEqual(["⣷⣄"]);
  expect(drawPicture(STAIRS, { columns: 1, rows: 1 }, false)).toEqual({ lines: ["⠓"], columns: 1, reduction: 2 });
});

test("greys become colours, and the text alone still holds the picture", () => {
  const [line] = drawPicture(picture("f8", "80"), { columns: 2, rows: 1 }, true).lines;
  expect(line).toBe("\x1b[38;5;231;48;5;245m▀\x1b[38;5;245;48;5;16m▀\x1b[0m");
  expect(stripVTControlCharacters(line)).toBe("▀▀");
});

test("output goes above the picture, unchanged lines are not sent again, and closing restores the terminal", () => {
  const written: string[] = [];
  const write = (text: string) => written.push(text) > 0;
  const stdout = { isTTY: true, write, on() {}, off() {} };
  vi.spyOn(process, "stdout", "get").mockReturnValue(stdout as never);
  vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY: false } as never);
  onTestFinished(() => void vi.restoreAllMocks());
  const sent = () => written.splice(0).join("").replaceAll("\x1b[", "^");

  const region = new LiveRegion(() => {});
  region.show(["a", "b"]);
  expect(sent()).toBe("^?25l\r^2Ka\r\n^2Kb\r\n^J");
  region.show(["a", "c"]);
  expect(sent()).toBe("\r^2A\r\n^2Kc\r\n^J");
  stdout.write("whole\nhalf");
  expect(sent()).toBe("\r^2A^Jwhole\n\r^2Ka\r\n^2Kc\r\n^J");
  region.close();
  expect(sent()).toBe("\r^2A^Jhalf\n\r^2Ka\r\n^2Kc\r\n^J^?25h");
  expect(stdout.write).toBe(write);
});
