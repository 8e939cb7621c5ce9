export { Icon, type IconProps } from "./icon.tsx";
export { iconNames } from "./icon-art.ts";
export { QrCode, type QrCodeProps } from "./qr-code.tsx";
