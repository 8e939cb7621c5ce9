export type { FileSource } from "../source/index.ts";
export { Bitmap } from "./bitmap.ts";
export {
  checkImageSource,
  drawImage,
  FITS,
  type ImageFit,
  type ImageSource,
  type ImageStyle,
  type PlacedImageStyle,
} from "./draw-image.ts";
export { encodeGif, type LevelAnimation } from "./encode-gif.ts";
export { type EncodeOptions, encodePng, type LevelPicture } from "./encode-png.ts";
export { loadImage } from "./load-image.ts";
