package org.unionroll.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.xml.sax.Attributes;

/** The texts to which a workbook's cells refer by number. A large workbook has millions. */
final class SharedStrings {
  private final ByteBuffer texts;

  /** Where each text ends. */
  private final ByteBuffer ends;

  /** It can be used for as long as the two scratch files are open. */
  SharedStrings(WorkbookPackage zip, String part, ScratchBytes texts, ScratchBytes ends)
      throws IOException {
    if (zip.has(part)) {
      zip.read(part, new Copier(texts, ends));
    }
    this.texts = texts.written();
    this.ends = ends.written();
  }

  String numbered(String number) {
    int index = PartReader.number(number, ends.limit() / Integer.BYTES - 1);
    int start = index == 0 ? 0 : ends.getInt((index - 1) * Integer.BYTES);
    byte[] text = new byte[ends.getInt(index * Integer.BYTES) - start];
    texts.get(start, text);
    return new String(text, UTF_8);
  }

  private static final class Copier extends PartReader {
    private final ScratchBytes texts;
    private final ScratchBytes ends;

    Copier(ScratchBytes texts, ScratchBytes ends) {
      this.texts = texts;
      this.ends = ends;
    }

    @Override
    void opened(String element, Attributes attributes) {}

    @Override
    void closed(String element) {
      if (element.equals("si")) {
        try {
          texts.out().write(takeText().getBytes(UTF_8));
          ends.out().writeInt(texts.out().size());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
