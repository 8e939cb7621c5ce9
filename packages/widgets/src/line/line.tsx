import { Box, type Children, type MaybeSignal, unwrap, useDisplay, useMeasureText } from "@glowworm/renderer";
import { readText } from "../props/text.ts";
import { type Theme, useTheme } from "../theme/index.ts";
import { LineFrame, type LineFrameProps, spaceFor } from "./line-frame.tsx";
import { LineIcon } from "./line-icon.tsx";
import { Mark, type MarkName } from "./mark.tsx";
import { Marquee } from "./marquee.tsx";
import { Track } from "./track.tsx";

/** Props of {@link Line}, in the order in which the parts stand. */
export interface LineProps extends Omit<LineFrameProps, "children"> {
  /** About how wide it is. By default, as wide as the display. */
  room?: number;
  disabled?: boolean;
  /** Text that is only there to be read. It is muted, and as it may never get the focus it scrolls without. */
  passive?: boolean;
  leading?: MarkName;
  icon?: Children;
  label?: MaybeSignal<string | number | undefined>;
  /** `ends` are the texts of the least and the greatest value, for which the value keeps room. */
  track?: { share: number; origin: number; ends: readonly string[] };
  value?: MaybeSignal<string | number | undefined>;
  trailing?: MarkName;
}

/** However long the value, the label keeps this share of the row. */
const LABEL_SHARE = 0.35;

/** A row narrower than this many line heights has room for one text alone, so label and value scroll as one. */
const NARROW = 5;

/** The look of every labelled control and menu item. */
export function Line(props: LineProps): Children {
  const { font, focused, editing = false, layout, disabled, passive = false, leading, track, trailing } = props;
  const theme = useTheme();
  const display = useDisplay();
  const measure = useMeasureText();
  const room = props.room ?? display.width;
  const isNarrow = room < NARROW * measure("", { font }).height;
  let [label, value] = [readText(props.label), readText(props.value)];
  if (isNarrow) [label, value] = editing ? ["", value] : [`${label} ${value}`.trim(), ""];
  const { width, capHeight } = measure(label, { font });
  const color = disabled ? disabledLevel(theme) : theme.foreground;
  const space = spaceFor({ capHeight });
  const valueWidth = Math.max(0, ...(track?.ends ?? []).map((end) => measure(end, { font, tabular: true }).width));
  const hasTrack = track && !(isNarrow && unwrap(props.value));
  return (
    <LineFrame {...{ font, focused, editing, layout }}>
      {leading && <Mark name={leading} font={font} color={color} />}
      {!isNarrow && <LineIcon icon={props.icon} font={font} color={color} />}
      {label && (
        <Marquee
          font={font}
          color={passive ? theme.muted : color}
          active={(focused && !editing) || passive}
          flexGrow={hasTrack ? 0 : 1}
          minWidth={editing ? 0 : Math.min(width, Math.floor(room * LABEL_SHARE))}
        >
          {label}
        </Marquee>
      )}
      {hasTrack && <Track share={track.share} origin={track.origin} font={font} color={color} />}
      {(value || editing) && (
        <Box
          flexDirection="row"
          flexShrink={1}
          marginLeft={label || hasTrack ? (editing ? 1 - space : 0) : "auto"}
          paddingLeft={editing ? space - 1 : 0}
          paddingRight={editing ? space : 0}
          radius={editing ? 1 : undefined}
          inverted={editing}
        >
          <Marquee
            font={font}
            color={color}
            tabular={editing || hasTrack}
            active={focused || passive}
            textAlign="right"
            minWidth={hasTrack ? valueWidth : 0}
          >
            {value}
          </Marquee>
        </Box>
      )}
      {trailing && !(isNarrow && trailing === "forward") && <Mark name={trailing} font={font} color={color} />}
      {disabled && display.depth === 1 && <Mark name="lock" font={font} color={color} />}
    </LineFrame>
  );
}

/** Dimmer than secondary text, and still legible. */
export function disabledLevel({ muted, faint }: Theme): number {
  return Math.floor((muted + 2 * faint) / 3);
}
