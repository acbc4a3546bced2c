package dev.fixturegen.core.wiki;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

/** Lists what a wiki is stored in, without reading any of it as a page. */
public final class WikiFiles {
  private static final String PROPERTIES = "properties.xml";

  private WikiFiles() {}

  /** The folders and files that can be pages. Attachments, history and old versions cannot. */
  public static List<Path> in(Path root) throws IOException {
    List<Path> found = new ArrayList<>();
    Files.walkFileTree(
        root,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(root) && !Page.canBeAt(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            found.add(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (isPageFile(file)) {
              found.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            // The reader warns of it if it matters.
            return FileVisitResult.CONTINUE;
          }
        });
    return found;
  }

  public static boolean isPageFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".wiki") || name.equals(PageFile.OLD_CONTENT) || name.equals(PROPERTIES);
  }

  /** The file with the text of the page that this file belongs to. */
  public static Path textOf(Path file) {
    return file.endsWith(PROPERTIES) ? file.resolveSibling(PageFile.OLD_CONTENT) : file;
  }
}
