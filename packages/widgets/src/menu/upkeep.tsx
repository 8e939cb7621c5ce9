import { Box, type Children, useAnimation, useEffect } from "@glowworm/renderer";
import { usePage } from "./context.ts";
import type { Glide } from "./row-list.ts";

/** Shows nothing. It arranges a page's list after each change and runs its glides, without running the page again. */
export function Upkeep(): Children {
  const { list, geometry } = usePage();
  const glide = list.glide.value;
  // A new Box hears of its layout, which is the first moment at which all the rows know their places.
  const key = `${list.revision.value} ${geometry.viewport} ${geometry.rowHeight}`;
  return [
    <Box key={key} position="absolute" onLayout={() => list.arrange(geometry)} />,
    glide && <Gliding key={`${glide.from} ${glide.to}`} glide={glide} />,
  ];
}

function Gliding({ glide }: { glide: Glide }): Children {
  const { menu, list } = usePage();
  const durationMs = menu.space.theme.animationMs;
  // Each pixel of movement uncovers a line that must be sent, so an even pace has the cheapest worst frame.
  const position = useAnimation(glide.to, { from: glide.from, durationMs, easing: "linear" });
  useEffect(() => {
    const now = Math.round(position.value);
    // The list may have jumped elsewhere in this very frame.
    if (list.glide.peek() === glide) list.position.value = now;
  });
  return null;
}
