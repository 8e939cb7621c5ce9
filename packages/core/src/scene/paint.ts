import { createPainter } from "../draw/index.ts";
import { intersection, isEmpty, type Rectangle, type Surface, WHITE } from "../surface/index.ts";
import type { SceneNode } from "./node.ts";
import { insideBorder } from "./place.ts";

/** Clears one area of the surface and paints it again from the root. */
export function repaint(root: SceneNode, area: Rectangle): void {
  const { pixels, width } = root.owner.surface;
  for (let y = area.y; y < area.y + area.height; y++) {
    pixels.fill(0, y * width + area.x, y * width + area.x + area.width);
  }
  paint(root, area);
}

function paint(node: SceneNode, area: Rectangle): void {
  const { placement, props, owner } = node;
  if (isEmpty(intersection(placement.extent, area))) return;
  const own = intersection(placement.painted, area);
  if (isEmpty(own)) {
    for (const child of placement.shown) paint(child, area);
    return;
  }
  const { background, border, borderColor = WHITE, radius, inverted, overflow } = props;
  const { width, height } = placement.bounds;
  const painter = createPainter(owner.surface, placement.bounds, own, owner.typesetter);
  if (background !== undefined) painter.rectangle(0, 0, width, height, { fill: background, radius });
  if (border) painter.rectangle(0, 0, width, height, { stroke: borderColor, strokeWidth: border, radius });

  const corners = radius && overflow === "hidden" ? saveCorners(owner.surface, node, own) : undefined;
  try {
    const clip = intersection(own, placement.innerClip);
    if (!isEmpty(clip)) node.paintContent(clip);
  } catch (error) {
    owner.failed(error);
  }
  for (const child of placement.shown) paint(child, area);
  for (const [index, level] of corners ?? []) owner.surface.pixels[index] = level;

  if (inverted) painter.invert(0, 0, width, height, { radius });
}

/** Clips are rectangles, so rounded corners are clipped by putting back the pixels that lie beyond them. */
function saveCorners(surface: Surface, node: SceneNode, clip: Rectangle): [index: number, level: number][] {
  const inside = insideBorder(node);
  const radius = Math.min((node.props.radius ?? 0) - (node.props.border ?? 0), inside.width / 2, inside.height / 2);
  const area = intersection(inside, clip);
  const saved: [number, number][] = [];
  for (let y = area.y; y < area.y + area.height; y++) {
    const rise = radius - Math.min(y + 0.5 - inside.y, inside.y + inside.height - y - 0.5);
    if (rise <= 0) continue;
    const inset = radius - Math.sqrt(radius * radius - rise * rise);
    for (let x = area.x; x < area.x + area.width; x++) {
      const index = y * surface.width + x;
      const fromSide = Math.min(x + 0.5 - inside.x, inside.x + inside.width - x - 0.5);
      if (fromSide < inset) saved.push([index, surface.pixels[index]]);
    }
  }
  return saved;
}
