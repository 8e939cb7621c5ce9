import { Box, type Children, useEffect } from "@glowworm/renderer";
import { useGlide } from "../scrolling/use-glide.ts";
import { usePage } from "./context.ts";

/** Shows nothing. It arranges a page's list after each change and scrolls it, without running the page again. */
export function Upkeep(): Children {
  const { list, geometry } = usePage();
  const { offset, reach } = list.scroll.value;
  const position = useGlide(offset, { reach, unit: geometry.rowHeight, jumps: false });
  useEffect(() => {
    list.position.value = position.value;
  });
  // A new Box hears of its layout, which is the first moment at which all the rows know their places.
  const key = `${list.revision.value} ${geometry.viewport} ${geometry.rowHeight}`;
  return <Box key={key} position="absolute" onLayout={() => list.arrange(geometry)} />;
}
