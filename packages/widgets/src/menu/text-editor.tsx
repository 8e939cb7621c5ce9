import { Box, type Children, Text, useInput, useSignal } from "@glowworm/renderer";
import type { Edit } from "../controls/binding.ts";
import { INCREASE } from "../controls/use-edit-input.ts";
import { usePage } from "./context.ts";
import { fitPage } from "./geometry.ts";
import { Cover } from "./inner-page.tsx";
import { type WheelKey, wheelKeys } from "./key-wheel.ts";
import { Title } from "./title.tsx";

/** Props of {@link TextEditor}. */
export interface TextEditorProps {
  title: string;
  edit: Edit<string>;
  /** The draft as it may be shown. */
  shown: string;
  sets: readonly string[];
  maxLength: number;
}

/** A page on which a text is typed by turning a wheel of keys. */
export function TextEditor({ title, edit, shown, sets, maxLength }: TextEditorProps): Children {
  const { words, space } = usePage().menu;
  const set = useSignal(0);
  const turned = useSignal(0);
  const characters = [...(edit.value ?? "")];
  const keys = wheelKeys(characters.length < maxLength ? sets : [], set.value, words);
  const position = turned.value % keys.length;

  const press = (key: WheelKey): void => {
    // Delete is counted from the end, so it stays under the cursor when the wheel grows.
    turned.value = key.does === "delete" && characters.length > 1 ? -1 : key.does === "shift" ? 1 : 0;
    if (key.does === "type") edit.change(characters.join("") + key.character);
    else if (key.does === "delete") edit.change(characters.slice(0, -1).join(""));
    else if (key.does === "shift") set.value = key.set;
    else if (key.does === "done") edit.confirm();
    else edit.cancel();
  };
  useInput((action) => {
    const direction = INCREASE[action];
    if (direction) turned.value = position + direction;
    else if (action === "select") press(keys.at(position) as WheelKey);
    else edit.cancel();
    return true;
  });

  const { font, titleFont, top, rowHeight, viewport } = fitPage(space, title, 2);
  const { theme, width } = space;
  const isStrip = viewport < 2 * rowHeight;
  const { height, capHeight, baseline } = space.measure("", { font });
  const gap = Math.floor(capHeight / 2);
  const keyAt = (distance: number): string => (keys.at((position + distance) % keys.length) as WheelKey).label;
  const widthOf = (label: string): number => space.measure(label, { font }).width;

  /** The whole keys that fit on one side of the current one, nearest first. */
  const neighbours = (side: 1 | -1): Children => {
    const labels: string[] = [];
    let room = (width - widthOf(keyAt(0))) / 2 - gap;
    for (let distance = 1; distance <= (keys.length - 1) / 2; distance++) {
      room -= widthOf(keyAt(side * distance)) + gap + 1;
      if (room < 0) break;
      labels.push(keyAt(side * distance));
    }
    return (
      <Box flexDirection={side === 1 ? "row" : "row-reverse"} flexGrow={1} flexBasis={0} gap={gap + 1}>
        {labels.map((label) => (
          <Text font={font} color={theme.muted} wrap={false} flexShrink={0}>
            {label}
          </Text>
        ))}
      </Box>
    );
  };
  const key = (
    <Box paddingLeft={gap} paddingRight={gap - 1} radius={1} inverted>
      <Text font={font} color={theme.foreground} wrap={false}>
        {keyAt(0)}
      </Text>
    </Box>
  );
  const isFramed = viewport >= 2 * height + 6;
  return (
    <Cover>
      {titleFont && <Title text={title} font={titleFont} width={width} />}
      <Box marginTop={top} height={space.height - top} justifyContent="center" gap={isFramed ? 2 * theme.gap : 1}>
        <Box
          flexDirection="row"
          gap={gap}
          padding={isFramed ? 1 : 0}
          border={isFramed ? 1 : 0}
          borderColor={theme.muted}
          radius={theme.radius}
        >
          {/* Reversed, so that a long text runs off to the left and its end stays in view. */}
          <Box flexDirection="row-reverse" flexGrow={1} flexBasis={0} overflow="hidden">
            <Box flexGrow={1} />
            <Box width={1} height={capHeight} marginTop={baseline - capHeight} background={15} />
            <Text font={font} color={theme.foreground} wrap={false} flexShrink={0} marginLeft={1}>
              {shown}
            </Text>
          </Box>
          {isStrip && key}
        </Box>
        {!isStrip && (
          <Box flexDirection="row" gap={gap}>
            {neighbours(-1)}
            {key}
            {neighbours(1)}
          </Box>
        )}
      </Box>
    </Cover>
  );
}
