import { type Children, type Component, Element, type Key } from "./tree/element.ts";

export { Fragment } from "./tree/element.ts";

/** What the compiler turns a JSX expression into. */
export function jsx(type: Component<never>, props: object, key?: Key): Element {
  return new Element(type, props, key);
}

export { jsx as jsxs };

/** The types that TypeScript checks JSX against. */
export declare namespace JSX {
  /** The type of a JSX expression. Naming the class here would make a circular alias in the bundled types. */
  type Element = ReturnType<typeof jsx>;
  /** What can stand as a tag. */
  type ElementType = (props: never) => Children;
  /** Props that every element takes. */
  interface IntrinsicAttributes {
    key?: Key;
  }
  /** The prop that receives what stands between the tags. */
  interface ElementChildrenAttribute {
    children: unknown;
  }
  /** There are no lower-case tags. */
  type IntrinsicElements = Record<never, never>;
}
