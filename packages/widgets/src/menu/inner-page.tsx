import { Box, type Children, useEffect, useMemo } from "@glowworm/renderer";
import { usePage } from "./context.ts";
import { Page } from "./page.tsx";
import { RowList } from "./row-list.ts";
import { useCursorInput } from "./use-cursor-input.ts";

/** Takes the whole box of the menu from the page that it is on, for as long as it is mounted. */
export function Cover({ children }: { children?: Children }): Children {
  const { menu, list } = usePage();
  const { width, height } = menu.space;
  useEffect(() => {
    list.isCovered.value = true;
    return () => {
      list.isCovered.value = false;
    };
  }, []);
  return (
    <Box position="absolute" top={0} left={width} width={width} height={height}>
      {children}
    </Box>
  );
}

/** A page of rows that a row has opened. It keeps all input, and always has a row that leaves it. */
export function InnerPage({
  title,
  leave,
  children,
}: {
  title: string;
  leave: () => void;
  children?: Children;
}): Children {
  const { menu } = usePage();
  const list = useMemo(() => new RowList(), []);
  useCursorInput(list, menu.wrap, {
    onUnused: (action) => {
      if (action === "back" || action === "left") leave();
      return true;
    },
  });
  return (
    <Cover>
      <Page {...{ menu, list, title, leave }} needsExit>
        {children}
      </Page>
    </Cover>
  );
}
