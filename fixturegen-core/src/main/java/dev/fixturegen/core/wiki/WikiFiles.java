package dev.fixturegen.core.wiki;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The folders and files that can be pages. Attachments, history and old versions cannot. */
public record WikiFiles(List<Path> folders, List<Path> pageFiles) {
  private static final String PROPERTIES = "properties.xml";

  /** Lists what a wiki is stored in, without reading any of it as a page. */
  public static WikiFiles in(Path root) {
    WikiFiles found = new WikiFiles(new ArrayList<>(), new ArrayList<>());
    found.addFolder(root, new HashSet<>());
    return found;
  }

  /** Asks the file system nothing about a page's file, which is most of what a wiki holds. */
  private void addFolder(Path folder, Set<Object> above) {
    Object identity = identityOf(folder);
    boolean isWanted = identity != null && (above.isEmpty() || Page.canBeAt(folder));
    if (isWanted && above.add(identity)) {
      folders.add(folder);
      for (String name : Page.list(folder)) {
        if (isPageFile(name)) {
          pageFiles.add(folder.resolve(name));
        } else {
          addFolder(folder.resolve(name), above);
        }
      }
      above.remove(identity);
    }
  }

  /** Equal for a folder and each link to it, and null for anything else. */
  private static @Nullable Object identityOf(Path folder) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(folder, BasicFileAttributes.class);
      if (!attributes.isDirectory()) {
        return null;
      }
      return attributes.fileKey() != null ? attributes.fileKey() : folder.toRealPath();
    } catch (IOException e) {
      // The reader warns of it if it matters.
      return null;
    }
  }

  private static boolean isPageFile(String name) {
    return name.endsWith(".wiki") || name.equals(PageFile.OLD_CONTENT) || name.equals(PROPERTIES);
  }

  /** The file with the text of the page that this file belongs to. */
  public static Path textOf(Path file) {
    return file.endsWith(PROPERTIES) ? file.resolveSibling(PageFile.OLD_CONTENT) : file;
  }

  /** The simple name of the page that this file or folder belongs to. */
  public static String pageNameOf(Path entry) {
    String name = String.valueOf(entry.getFileName());
    boolean isInsideItsFolder =
        name.equals(PROPERTIES) || name.equals(PageFile.OLD_CONTENT) || name.equals("_root.wiki");
    return isInsideItsFolder
        ? String.valueOf(requireNonNull(entry.getParent()).getFileName())
        : name.replaceFirst("\\.wiki$", "");
  }
}
