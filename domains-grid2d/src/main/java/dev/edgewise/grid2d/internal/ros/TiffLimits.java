package dev.edgewise.grid2d.internal.ros;

import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_JPEG;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.COMPRESSION_OLD_JPEG;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_BITS_PER_SAMPLE;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_COMPRESSION;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_JPEG_TABLES;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_SAMPLES_PER_PIXEL;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_STRIP_OFFSETS;
import static javax.imageio.plugins.tiff.BaselineTIFFTagSet.TAG_TILE_OFFSETS;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.grid2d.internal.MapLimits;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.IIOException;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;

/**
 * A TIFF's width and height do not bound the room that it takes: its pixels may have any depth, and
 * its tiles and the JPEGs in them any size.
 */
final class TiffLimits {
  private static final int MAX_SAMPLES = 5;
  private static final int MAX_JPEG_SEGMENTS = 64;

  /** What {@link MapLimits} leaves for a decoded pixel. */
  private static final int BYTES_PER_CELL = 8;

  private TiffLimits() {}

  static void require(
      ImageReader reader, byte[] bytes, Function<String, InvalidInputException> error)
      throws IOException {
    TIFFDirectory tags = TIFFDirectory.createFromMetadata(reader.getImageMetadata(0));
    long samples = values(tags, TAG_SAMPLES_PER_PIXEL).max().orElse(1);
    long bits = values(tags, TAG_BITS_PER_SAMPLE).max().orElse(1);
    if (samples > MAX_SAMPLES || bits > Double.SIZE) {
      throw error.apply(
          "a pixel has %s samples of %s bits; the limit is %s of 64"
              .formatted(samples, bits, MAX_SAMPLES));
    }
    int height = reader.getHeight(0);
    int tileWidth = reader.getTileWidth(0);
    int tileHeight =
        reader.isImageTiled(0)
            ? reader.getTileHeight(0)
            : Math.min(height, reader.getTileHeight(0));
    MapLimits.requireSides(tileWidth, tileHeight, why -> error.apply("in one tile, " + why));
    // Decoders hold a tile beside the image, some of them twice.
    long pixels = (long) reader.getWidth(0) * height + 2L * tileWidth * tileHeight;
    long sampleBytes = Long.highestOneBit(2 * ((bits + 7) / 8) - 1);
    MapLimits.requireRoom(pixels * samples * sampleBytes / BYTES_PER_CELL, error);

    long compression = values(tags, TAG_COMPRESSION).findFirst().orElse(0);
    if (compression == COMPRESSION_OLD_JPEG) {
      throw error.apply("it wraps a JPEG in TIFF's obsolete way; save it as a PNG");
    }
    if (compression == COMPRESSION_JPEG) {
      if (tags.containsTIFFField(TAG_JPEG_TABLES)) {
        requireJpeg(ByteBuffer.wrap(tags.getTIFFField(TAG_JPEG_TABLES).getAsBytes()), 0, error);
      }
      for (long offset :
          LongStream.concat(values(tags, TAG_STRIP_OFFSETS), values(tags, TAG_TILE_OFFSETS))
              .toArray()) {
        requireJpeg(ByteBuffer.wrap(bytes), Math.toIntExact(offset), error);
      }
    }
  }

  /** Goes through a JPEG's segments, up to its first scan or its end. */
  private static void requireJpeg(
      ByteBuffer jpeg, int first, Function<String, InvalidInputException> error)
      throws IOException {
    for (int count = 0, at = first; count < MAX_JPEG_SEGMENTS && jpeg.get(at) == -1; count++) {
      int marker = Byte.toUnsignedInt(jpeg.get(at + 1));
      if (marker == 0xDA || marker == 0xD9) {
        return;
      }
      if (marker >= 0xC0 && marker <= 0xCF && marker != 0xC4 && marker != 0xCC) {
        MapLimits.require(
            jpeg.getChar(at + 7), jpeg.getChar(at + 5), why -> error.apply("in one tile, " + why));
      } else if (marker < 0xC0 || marker == 0xFF || (marker >= 0xD0 && marker < 0xD8)) {
        break; // A decoder passes these without a length, and so would see other segments.
      }
      at += 2 + (marker == 0xD8 ? 0 : jpeg.getChar(at + 2));
    }
    throw new IIOException("a tile is no JPEG");
  }

  private static LongStream values(TIFFDirectory tags, int tag) {
    TIFFField field = tags.getTIFFField(tag);
    return field == null
        ? LongStream.empty()
        : IntStream.range(0, field.getCount()).mapToLong(field::getAsLong);
  }
}
