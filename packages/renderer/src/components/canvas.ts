import { CanvasNode, type NodeStyle, type Painter } from "@glowworm/core";
import { invalidOption } from "@glowworm/errors";
import { signal } from "@preact/signals-core";
import { useMemo } from "../hooks/state.ts";
import { useEffect } from "../hooks/use-effect.ts";
import { type Children, Element, host, type Reactive } from "../tree/element.ts";
import { Watcher } from "../tree/watcher.ts";

/**
 * Props of {@link Canvas}.
 *
 * @category Components
 */
export interface CanvasProps extends Reactive<NodeStyle> {
  /**
   * Draws the whole picture. It is called again when a signal that it read changes, and whenever part of the canvas
   * needs painting, so it should draw the same thing for the same state and change nothing.
   */
  draw: (painter: Painter) => void;
}

const CanvasHost = host(CanvasNode);

/**
 * A rectangle to draw in. It has no size of its own: give it one, or let it grow.
 *
 * @example
 * ```tsx
 * import { Canvas, signal } from "glowworm";
 *
 * const level = signal(0.4);
 *
 * export default () => (
 *   <Canvas flexGrow={1} draw={(painter) => painter.rectangle(0, 0, painter.width * level.value, 4, { fill: 15 })} />
 * );
 * ```
 * @category Components
 */
export function Canvas({ draw, ...style }: CanvasProps): Children {
  if (typeof draw !== "function") throw invalidOption("The draw of a Canvas", draw, "Use a function of the painter.");
  const [watcher, watchedDraw] = useMemo(() => {
    const watchedDraw = signal(wrap());
    // The node repaints when it is given another function.
    const watcher = new Watcher(() => {
      watchedDraw.value = wrap();
    });
    function wrap(): CanvasProps["draw"] {
      return (painter) => watcher.run(() => draw(painter));
    }
    return [watcher, watchedDraw] as const;
  }, [draw]);
  useEffect(() => () => watcher.stop(), [watcher]);
  return new Element(CanvasHost, { ...style, draw: watchedDraw });
}
