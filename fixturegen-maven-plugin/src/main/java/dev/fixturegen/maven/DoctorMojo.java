package dev.fixturegen.maven;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.doctor.Doctor;
import dev.fixturegen.core.doctor.DoctorRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.settings.crypto.SettingsDecrypter;

/**
 * Answers "will it work on my server?". It checks the connection, the driver and the rights,
 * compares the schema in use with the server's, and tries a row in every table, leaving none. Its
 * report, {@code target/fixturegen/doctor.txt}, holds no data and no secret.
 */
@Mojo(name = "doctor", requiresDependencyResolution = ResolutionScope.TEST, threadSafe = true)
public class DoctorMojo extends SchemaMojo {
  @Inject
  public DoctorMojo(SettingsDecrypter decrypter) {
    super(decrypter);
  }

  @Override
  List<Diagnostic> run() throws IOException, DependencyResolutionRequiredException {
    Path report = Path.of(project.getBuild().getDirectory(), "fixturegen", "doctor.txt");
    DoctorRequest request =
        new DoctorRequest(
            schemaRequest(),
            settings(),
            Path.of(project.getBuild().getTestOutputDirectory()),
            report);
    int failures = new Doctor(request, getLog()::info, getLog()::debug).examine().failures();
    getLog().info("Report: " + report);
    if (failures > 0) {
      throw new BuildException(
          "Failed checks: %d, listed above. With -X the log also has the server's own words, which may quote data."
              .formatted(failures));
    }
    return List.of();
  }
}
