package dev.edgewise.manipulator.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgewise.manipulator.internal.model.Robot;
import dev.edgewise.spi.io.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshFinderTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  /** A triangle that its size tells from others. */
  private void mesh(String pack, int size) throws IOException {
    write(pack + "/meshes/a b.obj", "v %s 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3".formatted(size));
  }

  /** A URDF in arm/urdf, with the mesh of each of these packages. */
  private Robot read(String packagePath, String... packages) throws IOException {
    String urdf =
        Stream.of(packages)
            .map(
                "<collision><geometry><mesh filename='%s/meshes/a%%20b.obj'/></geometry></collision>"
                    ::formatted)
            .collect(Collectors.joining("", "<robot><link name='l'>", "</link></robot>"));
    return UrdfReader.read(
        InputFile.of(write("arm/urdf/r.urdf", urdf)),
        Stream.of(packagePath.split(" ", -1))
            .filter(name -> !name.isEmpty())
            .map(folder::resolve)
            .toList());
  }

  private static List<Integer> sizes(Robot robot) {
    return robot.links().values().stream()
        .flatMap(List::stream)
        .map(part -> (int) part.solid.triangles()[0])
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "far/tool, far",
    "far/tool, arm far/tool",
    "far/tool, far/tool/meshes/..",
    "opt/share/tool, opt",
    "install/tool/share/tool, install",
    "tool, ''"
  })
  void eachMeshComesFromItsOwnPackage(String place, String packagePath) throws IOException {
    mesh("arm", 1);
    mesh(place, 2);
    Robot robot = read(packagePath, "package://arm", "package://tool");

    assertThat(sizes(robot)).containsExactly(1, 2);
    assertThat(robot.warnings()).isEmpty();
  }

  @Test
  void anotherPackagesMeshNeverStandsInForAMissingOne() throws IOException {
    mesh("arm", 1);

    assertThatThrownBy(() -> read("", "package://tool", "package://arm"))
        .hasMessageContainingAll("is missing", "'tool'");
    assertThatThrownBy(() -> read("arm", "package://one", "package://two"))
        .hasMessageContainingAll("is missing", "'two'");
    write("arm/package.xml", "<package><name>arm</name></package>");
    assertThatThrownBy(() -> read("", "package://tool")).hasMessageContaining("is missing");
  }

  @Test
  void aRenamedFolderIsKnownByItsManifestOrElseGuessedWithAWarning() throws IOException {
    mesh("arm", 1);

    assertThat(read("", "package://tool").warnings())
        .singleElement()
        .asString()
        .contains("'tool'", "is taken for it");
    write("arm/package.xml", "<package><name> tool </name></package>");
    assertThat(read("", "package://tool").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///no/such/ws/install/tool/share/tool",
        "file:///C:/no/such/ws/src/tool",
        "file://localhost/no/such/tool",
        "/no/such/src/tool"
      })
  void aPathFromAnotherMachineLeadsToItsPackage(String path) throws IOException {
    mesh("arm", 1);
    mesh("far/tool", 2);
    Robot robot = read("far", path);

    assertThat(sizes(robot)).containsExactly(2);
    assertThat(robot.warnings()).singleElement().asString().contains("'tool'", "do not exist here");
  }
}
