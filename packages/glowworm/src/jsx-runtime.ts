export { Fragment, type JSX, jsx, jsxs } from "@glowworm/renderer/jsx-runtime";
