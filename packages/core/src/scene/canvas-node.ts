import { createPainter, type Painter } from "../draw/index.ts";
import type { Rectangle } from "../surface/index.ts";
import { SceneNode } from "./node.ts";
import { Change, NODE_RULES, type PropRules, typed } from "./prop-rules.ts";
import type { NodeStyle } from "./props.ts";

interface CanvasNodeProps extends NodeStyle {
  /** Called for each damaged area that the node lies in. A new function means a new picture. */
  draw?: (painter: Painter) => void;
}

const RULES: PropRules<CanvasNodeProps> = { ...NODE_RULES, draw: typed(Change.paint, "function") };

/** A rectangle that a callback draws in. */
export class CanvasNode extends SceneNode<CanvasNodeProps> {
  override readonly name = "Canvas";
  protected override readonly rules = RULES;

  override contentInk(): Rectangle {
    return this.placement.content;
  }

  override paintContent(clip: Rectangle): void {
    const { surface, typesetter } = this.owner;
    this.props.draw?.(createPainter(surface, this.placement.content, clip, typesetter));
  }
}
