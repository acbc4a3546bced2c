package dev.fixturegen.core.wiki;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A page in the wiki's tree. It reads its file and its folder when first asked. */
final class Page {
  private static final String EXTENSION = ".wiki";
  private static final String ROOT_FILE = "_root" + EXTENSION;
  private static final Pattern NAME = Pattern.compile("\\w[\\w-]*");

  private final Wiki wiki;
  private final String name;
  private final String path;
  private final @Nullable Page parent;
  private final Path folder;
  private final Path file;
  private final boolean hasFile;
  private final String[] entries;

  /** The page that this one shows again, if it is a symbolic link or lies below one. */
  private final @Nullable Page original;

  private final Map<String, Optional<Page>> linked = new HashMap<>(0);
  private @Nullable Map<String, Page> stored;
  private @Nullable PageFile contents;
  private @Nullable PageProperties properties;

  /** The page stored under that path, in whichever format, given what its folder holds. */
  private Page(
      Wiki wiki,
      String name,
      @Nullable Page parent,
      Path folder,
      String[] entries,
      boolean wikiFile) {
    this.wiki = wiki;
    this.name = name;
    this.parent = parent;
    this.path = parent == null ? "" : parent.pathOf(name);
    this.folder = folder;
    this.entries = entries;
    original = null;
    boolean old = Arrays.asList(entries).contains(PageFile.OLD_CONTENT);
    hasFile = old || wikiFile || Arrays.asList(entries).contains(ROOT_FILE);
    if (wikiFile && !old) {
      file = folder.resolveSibling(folder.getFileName() + EXTENSION);
    } else {
      file = folder.resolve(old ? PageFile.OLD_CONTENT : ROOT_FILE);
    }
  }

  private Page(String name, Page parent, Page original) {
    this.name = name;
    this.parent = parent;
    this.original = original;
    path = parent.pathOf(name);
    wiki = parent.wiki;
    wiki.countLink(parent);
    folder = original.folder;
    file = original.file;
    hasFile = original.hasFile;
    entries = original.entries;
  }

  static Page root(Wiki wiki, Path folder) {
    String name = String.valueOf(folder.getFileName());
    boolean wikiFile = Files.isRegularFile(folder.resolveSibling(name + EXTENSION));
    return new Page(wiki, name, null, folder, list(folder), wikiFile);
  }

  String name() {
    return name;
  }

  Path file() {
    return file;
  }

  boolean isRoot() {
    return parent == null;
  }

  /** The root is its own parent. */
  Page parent() {
    return parent == null ? this : parent;
  }

  /** The dotted path, which is empty for the root. */
  String path() {
    return path;
  }

  String pathOf(String descendant) {
    return parent == null ? descendant : path + "." + descendant;
  }

  PageFile contents() {
    if (contents == null) {
      contents = original != null ? original.contents() : load();
    }
    return contents;
  }

  PageProperties properties() {
    if (properties == null) {
      properties = contents().properties();
    }
    return properties;
  }

  /**
   * Lets go of the text, to read it again if it is wanted. A large wiki is then never held whole.
   */
  void dropText() {
    if (contents != null && !contents.content().text().isEmpty()) {
      properties = contents.properties();
      contents = null;
    }
  }

  List<Page> children() {
    if (original == null && properties().links().isEmpty()) {
      return List.copyOf(stored().values());
    }
    Set<String> names = new LinkedHashSet<>(stored().keySet());
    names.addAll(properties().links().keySet());
    List<Page> children = new ArrayList<>(names.size());
    names.forEach(childName -> child(childName).ifPresent(children::add));
    return children;
  }

  /**
   * The child that another page asks for. If one of that name comes or goes, the other may change.
   */
  Optional<Page> seek(String childName) {
    wiki.soughtNames().add(childName);
    return child(childName);
  }

  private Optional<Page> child(String childName) {
    Page own = original == null ? stored().get(childName) : null;
    if (own != null) {
      return Optional.of(own);
    }
    if (original == null && !properties().links().containsKey(childName)) {
      return Optional.empty();
    }
    // A link that leads back to itself finds this entry, and so leads nowhere.
    Optional<Page> known = linked.putIfAbsent(childName, Optional.empty());
    if (known != null) {
      return known;
    }
    Optional<Page> link = behind(childName).map(target -> new Page(childName, this, target));
    linked.put(childName, link);
    return link;
  }

  private Optional<Page> behind(String childName) {
    if (original != null) {
      return original.child(childName).filter(child -> !parent().liesIn(child));
    }
    return wiki.linkTarget(this, properties().links().getOrDefault(childName, ""));
  }

  private boolean liesIn(Page other) {
    return parent != null && (folder.equals(other.folder) || parent.liesIn(other));
  }

  private PageFile load() {
    try {
      return hasFile ? PageFile.read(file, name, wiki.surroundings()) : PageFile.empty(file, name);
    } catch (Unreadable e) {
      wiki.report(e);
      return PageFile.empty(file, "");
    }
  }

  private Map<String, Page> stored() {
    if (original != null) {
      return original.stored();
    }
    if (stored == null) {
      stored = entries.length == 0 ? Map.of() : findStored();
    }
    return stored;
  }

  private Map<String, Page> findStored() {
    Set<String> present = new HashSet<>(Arrays.asList(entries));
    Map<String, Page> found = new TreeMap<>();
    for (String entry : entries) {
      String stem =
          entry.endsWith(EXTENSION)
              ? entry.substring(0, entry.length() - EXTENSION.length())
              : entry;
      if (!entry.equals(ROOT_FILE) && !stem.isEmpty() && !found.containsKey(stem)) {
        Path place = folder.resolve(stem);
        String[] inside = present.contains(stem) ? list(place) : new String[0];
        Page child = new Page(wiki, stem, this, place, inside, present.contains(stem + EXTENSION));
        if (child.hasFile || (isPageName(stem) && Files.isDirectory(place))) {
          found.put(stem, child);
        }
      }
    }
    return found;
  }

  /** Whether the folder is a page's, as {@link #children()} would find. */
  static boolean canBeAt(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return isPageName(name)
        || Files.exists(folder.resolveSibling(name + EXTENSION))
        || Files.exists(folder.resolve(PageFile.OLD_CONTENT))
        || Files.exists(folder.resolve(ROOT_FILE));
  }

  private static boolean isPageName(String name) {
    return NAME.matcher(name).matches() && !name.equals("files") && !name.equals("root");
  }

  static String[] list(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? new String[0] : names;
  }
}
