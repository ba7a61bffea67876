package gaugestation.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Pattern;

/** Keeps users' text from steering a terminal. */
public final class Printable {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

  private Printable() {}

  /** The text on one line, with a mark in place of each control character. */
  public static String line(String text) {
    // A board does this to every word of every message, and nearly all are plain.
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return marked(text);
      }
    }
    return text;
  }

  private static String marked(String text) {
    return CONTROL.matcher(text.replaceAll("\r\n|[\t\r\n]", " ")).replaceAll("?");
  }

  /** Why a file could not be used, in words: Java often gives only the path. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return e instanceof FileSystemException known && known.getReason() != null
        ? known.getReason()
        : String.valueOf(e.getMessage());
  }

  /** As {@link #line}, broken between words for a terminal of 80 columns. */
  public static List<String> wrapped(String text) {
    return List.of(line(text).replaceAll("(?=.{81})(.{1,80}) +", "$1\n").split("\n"));
  }
}
