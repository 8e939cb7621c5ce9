import { type Children, type MaybeSignal, Text, useMeasureText, useMemo } from "@glowworm/renderer";
import { useTheme } from "../../theme/index.ts";
import { at } from "../frame.tsx";
import type { Slots } from "./arrange-reading.ts";
import type { Slot } from "./lettering.ts";
import type { Wording } from "./use-reading.ts";

interface LineProps {
  slot: Slot;
  color: number;
  text: MaybeSignal<string>;
}

/** One line of text in its slot. Its box is fixed, so new text needs no layout. */
export function Line({ slot: { face, x, y, width, align }, color, text }: LineProps): Children {
  const { font, size } = face;
  const measure = useMeasureText();
  const { height, baseline } = useMemo(() => measure("", { font, size }), [font, size]);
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
      {text}
    </Text>
  );
}

/** The parts of a reading that have a slot. */
export function ReadingTexts({
  reading,
  slots,
}: {
  reading: Wording & { text: MaybeSignal<string> };
  slots: Slots;
}): Children {
  const { foreground, muted } = useTheme();
  return [
    slots.label && <Line slot={slots.label} color={muted} text={reading.label} />,
    slots.number && <Line slot={slots.number} color={foreground} text={reading.text} />,
    slots.unit && <Line slot={slots.unit} color={muted} text={reading.unit} />,
  ];
}
