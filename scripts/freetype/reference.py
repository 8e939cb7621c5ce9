"""Prints FreeType's pictures of printable ASCII as JSON: reference.py FONT SIZE mono|grey"""

import json
import sys

import freetype

FLAGS = {
    "mono": freetype.FT_LOAD_TARGET_MONO,
    "grey": freetype.FT_LOAD_NO_HINTING,
}


def coverage_of(bitmap):
    """0 to 255 per pixel, row by row."""
    data = bitmap.buffer
    rows = [data[row * bitmap.pitch : (row + 1) * bitmap.pitch] for row in range(bitmap.rows)]
    if bitmap.pixel_mode == freetype.FT_PIXEL_MODE_MONO:
        return [255 * (row[x >> 3] >> (7 - (x & 7)) & 1) for row in rows for x in range(bitmap.width)]
    return [row[x] for row in rows for x in range(bitmap.width)]


def main(path, size, mode):
    face = freetype.Face(path)
    face.set_pixel_sizes(0, int(size))
    glyphs = {}
    for character in map(chr, range(0x21, 0x7F)):
        face.load_char(character, freetype.FT_LOAD_RENDER | freetype.FT_LOAD_NO_BITMAP | FLAGS[mode])
        glyph = face.glyph
        glyphs[character] = {
            "x": glyph.bitmap_left,
            "y": -glyph.bitmap_top,
            "width": glyph.bitmap.width,
            "height": glyph.bitmap.rows,
            "advance": (glyph.advance.x + 32) // 64,
            "coverage": coverage_of(glyph.bitmap),
        }
    json.dump({"version": ".".join(map(str, freetype.version())), "glyphs": glyphs}, sys.stdout)


if __name__ == "__main__":
    main(*sys.argv[1:])
