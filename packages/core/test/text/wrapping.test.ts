import fc from "fast-check";
import { LineBreaker } from "linebreak";
import { expect, test } from "vitest";
import { breakOpportunities } from "../../src/text/break-opportunities.ts";
import { look, set } from "./setting.ts";

const widthOf = (text: string) => set(text).width;

test.each([
  ["at spaces", "one two   three", "one two", "one two\nthree"],
  ["after hyphens", "well-known", "well-kno", "well-\nknown"],
  ["not at no-break spaces", "is 5\u00a0kg", "is 5 k", "is\n5 kg"],
  ["between ideographs, but not before their comma", "设置设，置", "设置设", "设置\n设，置"],
  ["at a soft hyphen, which then shows", "tem\u00adper\u00adature", "tempera", "temper-\nature"],
  ["at a zero-width space", "non\u200bsense", "nonsen", "non\nsense"],
  ["inside a word that no line can hold", "a nnnnnnnnn", "nnnn", "a\nnnnn\nnnnn\nn"],
  ["without losing an indent", "  on and on", "  on and", "  on and\non"],
])("lines break %s", (_, text, room, expected) => {
  expect(look(text, {}, widthOf(room))).toBe(look(expected));
});

test("every kind of line ending breaks once", () => {
  for (const ending of ["\r\n", "\r", "\u2028", "\x85"]) expect(look(`a${ending}b`)).toBe(look("a\nb"));
  expect(set("a\n\nb").height).toBe(30);
});

test("empty text is one line high and has no width", () => {
  expect(set("")).toMatchObject({ width: 0, height: 10, baseline: 8, ink: { width: 0 } });
  expect(set([])).toMatchObject({ width: 0, height: 10 });
});

test("what maxLines cuts off becomes an ellipsis", () => {
  expect(look("one two three four", { maxLines: 2 }, widthOf("three f…"))).toBe(look("one two\nthree f…"));
  expect(look("one\ntwo", { maxLines: 1 })).toBe(look("one…"));
  expect(look("one two", { maxLines: 1 }, widthOf("one …"))).toBe(look("one…"));
});

test("text that fits has no ellipsis", () => {
  expect(look("one two", { maxLines: 1 }, widthOf("one two"))).toBe(look("one two"));
  expect(look("one\n", { maxLines: 1 })).toBe(look("one"));
});

test("without wrapping a long line overflows, or with maxLines is cut short", () => {
  expect(look("one two", { wrap: false }, 10)).toBe(look("one two"));
  expect(look("one two\nsix", { wrap: false, maxLines: 2 }, widthOf("one t…"))).toBe(look("one t…\nsix"));
});

test("plain words break where the full algorithm would break them", () => {
  const text = fc.string({ unit: fc.constantFrom(..."aé÷5  \n.,:!?'%°"), minLength: 1, maxLength: 7 });
  const property = fc.property(text, (sample) => {
    const found = breakOpportunities(Array.from(sample, (character) => character.charCodeAt(0)));
    const expected = Array.from(new LineBreaker(sample), ({ position }) => position);
    expect([...found.keys()].filter((index) => found[index])).toEqual(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 5000 });
});
