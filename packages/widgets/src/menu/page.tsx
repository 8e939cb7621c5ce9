import { Box, type Children, computed, useAnimation, useEffect, useMemo } from "@glowworm/renderer";
import { SCROLLBAR_ROOM, Scrollbar } from "../structure/scrollbar.tsx";
import { type MenuSettings, PageContext, type PageScope, usePage } from "./context.ts";
import { fitPage } from "./geometry.ts";
import { Row } from "./row.tsx";
import type { Glide, RowList } from "./row-list.ts";
import { Title } from "./title.tsx";

/** Props of {@link Page}. */
export interface PageProps {
  menu: MenuSettings;
  list: RowList;
  title: string;
  /** The title is left out unless this many rows fit under it. */
  leastRows: number;
  /** Whether to add a Back row when the author gave none. */
  needsExit: boolean;
  leave: () => void;
  children?: Children;
}

/**
 * A title over a scrolling list of rows.
 *
 * A page that a row opens is mounted inside that row's component, so that it gets new props and the author's contexts.
 * It stands just to the right of this list, which then gives it the whole box and scrolls sideways out of its way.
 */
export function Page({ menu, list, title, leastRows, needsExit, leave, children }: PageProps): Children {
  const { width, height } = menu.space;
  const geometry = useMemo(() => fitPage(menu.space, title, leastRows), [menu.space, title, leastRows]);
  const { top, viewport, rowHeight, titleFont } = geometry;
  const latest = useMemo(() => ({ leave }), []);
  latest.leave = leave;
  const scope = useMemo(
    (): PageScope => ({
      menu,
      list,
      geometry,
      shownFrom: computed(() => Math.floor(list.position.value / rowHeight) * rowHeight),
      shownTo: computed(() =>
        list.isCovered.value ? 0 : Math.ceil(list.position.value / rowHeight) * rowHeight + viewport,
      ),
      leave: () => latest.leave(),
    }),
    [menu, geometry],
  );
  const content = list.content.value;
  const isCovered = list.isCovered.value;
  const hasScrollbar = menu.scrollbar && content > viewport && width > 8 * SCROLLBAR_ROOM;
  return (
    <PageContext.Provider value={scope}>
      {titleFont && !isCovered && <Title text={title} font={titleFont} width={width} />}
      <Box
        position="absolute"
        top={isCovered ? 0 : top}
        width={width}
        height={isCovered ? height : viewport}
        overflow="hidden"
        scrollX={isCovered ? width : 0}
        scrollY={isCovered ? 0 : list.position}
      >
        <Box
          marginRight={hasScrollbar ? SCROLLBAR_ROOM : 0}
          onLayout={(area) => {
            list.content.value = area.height;
            list.touch();
          }}
        >
          {children}
          {needsExit && !list.hasBack.value && (
            <Row kind="exit" leading="back" label={menu.words.back} onSelect={leave} />
          )}
        </Box>
      </Box>
      {hasScrollbar && !isCovered && (
        <Box position="absolute" top={top} width={width}>
          <Scrollbar viewport={viewport} content={content} offset={list.position} />
        </Box>
      )}
      <Upkeep />
    </PageContext.Provider>
  );
}

/** Shows nothing. It arranges the list after each change and runs its glides, without running the page again. */
function Upkeep(): Children {
  const { list, geometry } = usePage();
  const glide = list.glide.value;
  // A new Box hears of its layout, which is the first moment at which all the rows know their places.
  const key = `${list.revision.value} ${geometry.viewport} ${geometry.rowHeight}`;
  return [
    <Box key={key} position="absolute" onLayout={() => list.arrange(geometry)} />,
    glide && <Gliding key={`${glide.from} ${glide.to}`} {...glide} />,
  ];
}

function Gliding({ from, to }: Glide): Children {
  const { menu, list } = usePage();
  const position = useAnimation(to, { from, durationMs: menu.space.theme.animationMs });
  useEffect(() => {
    const now = Math.round(position.value);
    // The list may have jumped elsewhere in this very frame.
    if (list.glide.peek()?.to === to) list.position.value = now;
  });
  return null;
}
