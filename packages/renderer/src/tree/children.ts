import { type SceneNode, TextNode } from "@glowworm/core";
import { GlowwormError, quote } from "@glowworm/errors";
import type { ReadonlySignal } from "@preact/signals-core";
import { type Children, Element, Fragment, host, isSignal } from "./element.ts";

const Characters = host<{ characters: string }>(TextNode);

/** A signal child is a component of its own, so that its changes run nothing else. */
function SignalChild({ source }: { source: ReadonlySignal<Children> }): Children {
  return source.value;
}

/** The props for a host's node. A Text that holds just one string takes it as a prop, which spares it a child node. */
export function hostProps(node: SceneNode, props: Element["props"]): Element["props"] {
  const { children } = props;
  const isPlain = node instanceof TextNode && (typeof children === "string" || typeof children === "number");
  return isPlain ? { ...props, characters: String(children), children: undefined } : props;
}

/** One element for each child. What shows nothing leaves a hole, so that its siblings keep their positions. */
export function toElements(children: unknown): (Element | undefined)[] {
  return Array.isArray(children) ? children.map(toElement) : [toElement(children)];
}

function toElement(child: unknown): Element | undefined {
  if (child instanceof Element) {
    if (typeof child.type === "function") return child;
    const remedy = "Use Box, Text, Image, Canvas or a component, and check that its import exists.";
    throw new GlowwormError("invalid-element", `An element's type cannot be ${quote(child.type)}.`, remedy);
  }
  if (child === null || child === undefined || typeof child === "boolean") return undefined;
  if (typeof child === "string" || typeof child === "number" || typeof child === "bigint") {
    return child === "" ? undefined : new Element(Characters, { characters: String(child) });
  }
  if (Array.isArray(child)) return new Element(Fragment, { children: child });
  if (isSignal(child)) return new Element(SignalChild, { source: child });
  throw new GlowwormError("invalid-element", `A child cannot be ${quote(child)}.`, remedyFor(child));
}

function remedyFor(child: unknown): string {
  if (typeof child === "function") return "Write a component as an element: <App />, not App.";
  if (child instanceof Promise) return "Components cannot be async: load in useEffect and keep the result in a signal.";
  return 'Use an element, a string, a number, a signal or an array. For JSX, set jsxImportSource to "glowworm".';
}
