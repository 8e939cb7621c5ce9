export { Bitmap } from "./bitmap.ts";
export {
  checkImageSource,
  checkImageStyle,
  drawImage,
  type ImageFit,
  type ImageSource,
  type ImageStyle,
  type PlacedImageStyle,
} from "./draw-image.ts";
export { encodeGif, type LevelAnimation } from "./encode-gif.ts";
export { type EncodeOptions, encodePng, type LevelPicture } from "./encode-png.ts";
