import type { NodeOwner, SceneNode } from "@glowworm/core";
import { type ReadonlySignal, Signal } from "@preact/signals-core";

/**
 * Tells an element from its siblings when they are reordered.
 *
 * @category Components
 */
export type Key = string | number;

/**
 * Anything that can stand between tags or be returned by a component. Booleans, null and undefined show nothing.
 *
 * @category Components
 */
export type Children =
  Element | string | number | bigint | boolean | null | undefined | ReadonlySignal<Children> | readonly Children[];

/**
 * A function from props to what should be shown. It runs again when a signal that it read changes.
 *
 * @category Components
 */
export type Component<Props = object> = (props: Props) => Children;

/** Where an element was written, as compilers tell the development runtime. */
export interface ElementSource {
  readonly fileName: string;
  readonly lineNumber: number;
  readonly columnNumber: number;
}

/**
 * What a JSX expression makes: a description of a component and its props.
 *
 * @category Components
 */
export class Element {
  /** The component. */
  readonly type: Component<never>;
  /** Its props, `children` among them. */
  readonly props: Readonly<Record<string, unknown>>;
  /** The `key` prop, which the component does not see. */
  readonly key: Key | undefined;
  /** @internal */
  readonly source: ElementSource | undefined;

  /** @internal */
  constructor(type: Component<never>, props: object, key?: Key, source?: ElementSource) {
    this.source = source;
    this.type = type;
    this.props = props as Record<string, unknown>;
    this.key = key ?? undefined;
  }
}

/**
 * A value, or a signal that holds one.
 *
 * @category State
 */
export type MaybeSignal<Value> = Value | ReadonlySignal<Value>;

/**
 * The same props, each of which may also be given as a signal.
 *
 * @category State
 */
export type Reactive<Props> = { [Name in keyof Props]: MaybeSignal<Props[Name]> };

/**
 * The value itself, or the signal's present value. Reading a signal this way subscribes to it, as `.value` does.
 *
 * @example
 * ```tsx
 * import { type MaybeSignal, Text, unwrap } from "glowworm";
 *
 * function Volts({ value }: { value: MaybeSignal<number> }) {
 *   return <Text>{unwrap(value).toFixed(2)} V</Text>;
 * }
 *
 * export default () => <Volts value={3.3} />;
 * ```
 * @category State
 */
export function unwrap<Value>(value: MaybeSignal<Value>): Value {
  return isSignal(value) ? (value.value as Value) : (value as Value);
}

/** Whether the value is a signal, computed or not. */
export function isSignal(value: unknown): value is ReadonlySignal<unknown> {
  return value instanceof Signal;
}

/**
 * Makes an element without JSX.
 *
 * @example
 * ```ts
 * import { Box, h, Text } from "glowworm";
 *
 * export default () => h(Box, { padding: 2 }, h(Text, null, "Hello"));
 * ```
 * @category Components
 */
export function h<Props>(
  type: Component<Props>,
  props?: (Omit<Props, "children"> & Partial<Pick<Props, "children" & keyof Props>> & { key?: Key }) | null,
  ...children: Children[]
): Element {
  const { key, ...rest }: { key?: Key; children?: unknown } = props ?? {};
  if (children.length > 0) rest.children = children.length === 1 ? children[0] : children;
  return new Element(type, rest, key);
}

/**
 * Groups children without a Box, as `<>…</>` does. Written out, it can take a `key`.
 *
 * @category Components
 */
export function Fragment({ children }: { children?: Children }): Children {
  return children;
}

/** An element type that stands for a scene node. */
export type Host<Props> = Component<Props> & { readonly node: new (owner: NodeOwner) => SceneNode };

/** Makes the element type for a kind of scene node. The tree passes its props on to the node one by one. */
export function host<Props extends object>(node: Host<Props>["node"]): Host<Props> {
  const type: Host<Props> = Object.assign((props: Props) => new Element(type, props), { node });
  return type;
}
