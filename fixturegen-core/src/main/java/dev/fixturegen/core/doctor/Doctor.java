package dev.fixturegen.core.doctor;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.schema.catalog.Drivers;
import dev.fixturegen.rows.internal.Settings;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Examines each database that lies on a server, and writes one report. */
public final class Doctor {
  private final DoctorRequest request;
  private final Consumer<String> log;
  private final Consumer<String> debug;
  private final Checkup checkup;

  /** Only the debug log gets the server's own words, which may quote data. */
  public Doctor(DoctorRequest request, Consumer<String> log, Consumer<String> debug) {
    this.request = request;
    this.log = log;
    this.debug = debug;
    this.checkup = new Checkup(log);
  }

  public Checkup examine() throws IOException {
    List<Examination> examinations = examinations();
    if (examinations.isEmpty()) {
      throw new BuildException("There is no server to check. Set fixturegen.jdbc.url.");
    }
    checkup.note(
        "fixturegen doctor, on Java %s and %s"
            .formatted(Runtime.version(), System.getProperty("os.name")));
    if (request.schema().login() == null) {
      checkup.warn("The main database is not checked. Set fixturegen.jdbc.url.");
    }
    ClassLoader outside = Thread.currentThread().getContextClassLoader();
    try (Drivers drivers = new Drivers(request.schema().driverClasspath());
        URLClassLoader project = projectLoader()) {
      Thread.currentThread().setContextClassLoader(project);
      examinations.forEach(examination -> examination.run(drivers));
    } finally {
      Thread.currentThread().setContextClassLoader(outside);
    }
    checkup.write(request.report());
    return checkup;
  }

  private List<Examination> examinations() {
    List<Examination> all = new ArrayList<>();
    all.add(
        new Examination(
            Settings.MAIN_DATABASE, request.schema(), request.settings(), checkup, log, debug));
    for (String name : request.settings().databases()) {
      Settings own = request.settings().ofDatabase(name);
      all.add(
          new Examination(name, request.schema().ofDatabase(name, own), own, checkup, log, debug));
    }
    all.removeIf(examination -> examination.schema().login() == null);
    return all;
  }

  private URLClassLoader projectLoader() throws IOException {
    List<URL> urls = new ArrayList<>(List.of(request.testClasses().toUri().toURL()));
    for (Path entry : request.schema().driverClasspath()) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), Doctor.class.getClassLoader());
  }
}
