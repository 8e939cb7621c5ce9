import { Box, type Children, computed, type ReadonlySignal, useComputed, useMemo } from "@glowworm/renderer";
import { affordsScrollbar, SCROLLBAR_ROOM, Scrollbar } from "../scrolling/scrollbar.tsx";
import { type MenuSettings, PageContext, type PageScope } from "./context.ts";
import type { Entry } from "./entry.ts";
import { fitPage, type Geometry } from "./geometry.ts";
import { Row } from "./row.tsx";
import type { RowList } from "./row-list.ts";
import { ShownRows } from "./shown-rows.tsx";
import { Title } from "./title.tsx";
import { Upkeep } from "./upkeep.tsx";

/** Props of {@link Page}. */
export interface PageProps {
  menu: MenuSettings;
  list: RowList;
  title: string;
  /** Whether to add a Back row when the author gave none. */
  needsExit: boolean;
  leave: () => void;
  children?: Children;
}

/**
 * A title over a scrolling list of rows.
 *
 * The items lay out a column of empty boxes, which gives their order however they are wrapped. The rows on the glass
 * are drawn in a second layer, so that a step lays out and places a handful of nodes however long the list is.
 *
 * A page that a row opens is mounted inside that row's component, so that it gets new props and the author's contexts.
 * It stands just to the right of this list, which then gives it the whole box and scrolls sideways out of its way.
 */
export function Page({ menu, list, title, needsExit, leave, children }: PageProps): Children {
  const { width, height } = menu.space;
  const rowCount = useComputed(() => list.rows.value.length).value;
  const fitted = fitPage(menu.space, title, menu.leastRows, rowCount);
  // Every row depends on this, and must not run again for a new title that fits the same.
  const geometry = useMemo(() => fitted, Object.values(fitted));
  const { top, viewport } = geometry;
  const latest = useMemo(() => ({ leave }), []);
  latest.leave = leave;
  const scope = useMemo(
    (): PageScope => ({
      menu,
      list,
      geometry,
      shown: shownRows(list, geometry),
      leave: () => latest.leave(),
    }),
    [menu, geometry],
  );
  const content = list.content.value;
  const isCovered = list.isCovered.value;
  const hasScrollbar = menu.scrollbar && content > viewport && affordsScrollbar(width);
  const rowWidth = hasScrollbar ? width - SCROLLBAR_ROOM : width;
  const opening = { position: "absolute", top, width, height: viewport, overflow: "hidden" } as const;
  return (
    <PageContext.Provider value={scope}>
      {!isCovered && <Title text={title} geometry={geometry} width={width} />}
      <Box
        {...opening}
        {...(isCovered && { top: 0, height, scrollX: width })}
        scrollY={isCovered || !list.drawsInPlace.value ? 0 : list.position}
      >
        <Box
          width={rowWidth}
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
      <Box {...opening} scrollY={list.position}>
        <ShownRows width={rowWidth} />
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

/** The rows that fit the window whole. During a glide it is widened to the grid, so that this seldom changes. */
function shownRows(list: RowList, { rowHeight, viewport }: Geometry): ReadonlySignal<readonly Entry[]> {
  const from = computed(() => Math.floor(list.position.value / rowHeight) * rowHeight);
  const to = computed(() => Math.ceil(list.position.value / rowHeight) * rowHeight + viewport);
  return computed(() => {
    const [top, bottom] = [from.value, to.value];
    return list.isCovered.value ? [] : list.rows.value.filter((row) => row.top >= top && row.bottom <= bottom);
  });
}
