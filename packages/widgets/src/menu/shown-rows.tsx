import { Box, type Children, useComputed } from "@glowworm/renderer";
import { usePage } from "./context.ts";
import type { Entry } from "./entry.ts";

/** Draws the rows of a page that are on the glass, each at the place that its item keeps in the list. */
export function ShownRows({ width }: { width: number }): Children {
  return usePage().shown.value.map((entry) => (
    <Box key={entry.key} position="absolute" top={entry.top} width={width}>
      <ShownRow entry={entry} />
    </Box>
  ));
}

function ShownRow({ entry }: { entry: Entry }): Children {
  const { menu, list } = usePage();
  const focused = useComputed(() => list.cursor.value === entry && menu.focused.value);
  return entry.look.value?.(focused.value);
}
