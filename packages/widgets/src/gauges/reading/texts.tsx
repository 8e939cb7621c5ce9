import {
  type Children,
  type MaybeSignal,
  Text,
  unwrap,
  useComputed,
  useDisplay,
  useMeasureText,
  useMemo,
} from "@glowworm/renderer";
import { at } from "../../sizing/geometry.ts";
import type { Slots } from "./arrange-reading.ts";
import { keepWhole } from "./keep-whole.ts";
import { type Face, type Slot, useLettering } from "./lettering.ts";
import type { Wording } from "./use-reading.ts";

interface SlotTextProps {
  slot: Slot;
  color: number;
  text: MaybeSignal<string>;
}

/** One line of text in its slot. Its box is fixed, so new text needs no layout. */
export function SlotText({ slot, color, text }: SlotTextProps): Children {
  const { face, decimalsFace, sign, x, y, width, align } = slot;
  const { font, size } = face;
  const measure = useMeasureText();
  const { rotation } = useDisplay();
  const { height, baseline } = useMemo(() => measure("", { font, size }), [font, size, rotation]);
  const place = at({ x, y: y + face.height - baseline, width, height });
  return (
    <Text
      {...place}
      font={font}
      size={size}
      color={color}
      textAlign={align}
      lineHeight={height}
      maxLines={1}
      wrap={false}
      tabular
    >
      {decimalsFace ? <SmallDecimals text={text} face={decimalsFace} /> : text}
      {sign || undefined}
    </Text>
  );
}

function SmallDecimals({ text, face }: { text: MaybeSignal<string>; face: Face }): Children {
  const whole = useComputed(() => unwrap(text).replace(/\..*/, ""));
  const decimals = useComputed(() => unwrap(text).slice(whole.value.length));
  return (
    <>
      {whole}
      <Text font={face.font} size={face.size}>
        {decimals}
      </Text>
    </>
  );
}

interface ReadingTextsProps {
  reading: Wording & { text: MaybeSignal<string> };
  slots: Slots;
  /** The height of the box that they are in. */
  height: number;
}

/** The parts of a reading that have a slot, and room to be whole. */
export function ReadingTexts({ reading, slots, height }: ReadingTextsProps): Children {
  const lettering = useLettering();
  const { foreground, muted } = lettering.theme;
  const label = slots.label && keepWhole(lettering, slots.label, reading.label, height);
  const number = slots.number && keepWhole(lettering, slots.number, reading.template, height);
  const unit = number && slots.unit && keepWhole(lettering, slots.unit, reading.unit, height);
  return [
    label && <SlotText slot={label} color={muted} text={reading.label} />,
    number && <SlotText slot={number} color={foreground} text={reading.text} />,
    unit && <SlotText slot={unit} color={muted} text={reading.unit} />,
  ];
}
