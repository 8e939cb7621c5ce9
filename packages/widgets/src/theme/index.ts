export { type Theme, ThemeProvider, type ThemeProviderProps, useTheme } from "./theme.tsx";
