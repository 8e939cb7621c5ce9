import { type Component, Element, type ElementSource, type Key } from "./tree/element.ts";

export { Fragment, type JSX } from "./jsx-runtime.ts";

/** What the compiler turns a JSX expression into during development. The source position goes into errors. */
export function jsxDEV(
  type: Component<never>,
  props: object,
  key?: Key,
  _isStatic?: boolean,
  source?: ElementSource,
): Element {
  return new Element(type, props, key, source);
}
