export { Fragment, type JSX, jsxDEV } from "@glowworm/renderer/jsx-dev-runtime";
