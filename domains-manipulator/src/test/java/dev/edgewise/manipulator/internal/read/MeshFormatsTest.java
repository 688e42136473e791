package dev.edgewise.manipulator.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.model.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFormatsTest {
  private static final String TRIANGLE =
      "<triangles count='1'><input semantic='VERTEX' source='#v' offset='0'/><p>0 1 2</p></triangles>";
  private static final String INSTANCE = "<instance_geometry url='#g'/>";

  private static Robot robot(String name, String text) {
    String urdf =
        "<robot><link name='l'><collision><geometry><mesh filename='%s'/></geometry></collision></link></robot>"
            .formatted(name);
    return UrdfReader.read(Texts.file("r.urdf", Map.of("r.urdf", urdf, name, text)), List.of());
  }

  private static double[] triangles(String name, String text) {
    Robot robot = robot(name, text);
    assertThat(robot.warnings()).isEmpty();
    return robot.links().getOrDefault("l", List.of()).get(0).solid.triangles();
  }

  /** The points are the corners of a square of side 1, and one that makes a dent in it. */
  private static String collada(String asset, String faces, String node) {
    return """
        <COLLADA><asset>%s</asset>
          <library_geometries><geometry id='g'><mesh>
            <source id='p'>
              <float_array>9 0 0 0 9 1 0 0 9 1 1 0 9 0 1 0 9 0.25 0.5 0 9</float_array>
              <technique_common><accessor count='5' offset='1' stride='4'/></technique_common>
            </source>
            <vertices id='v'><input semantic='POSITION' source='#p'/></vertices>%s
          </mesh></geometry></library_geometries>
          <library_nodes><node id='n'><translate>0 0 1</translate><instance_geometry url='#g'/></node></library_nodes>
          <library_visual_scenes>
            <visual_scene id='other'/><visual_scene id='s'><node id='top'>%s</node></visual_scene>
          </library_visual_scenes>
          <scene><instance_visual_scene url='#s'/></scene>
        </COLLADA>"""
        .formatted(asset, faces, node);
  }

  /** Of triangles in a plane of the axes. It counts twice what two of them cover. */
  private static double area(double[] points, int x, int y) {
    double sum = 0;
    for (int at = 0; at < points.length; at += 9) {
      sum +=
          Math.abs(
              (points[at + 3 + x] - points[at + x]) * (points[at + 6 + y] - points[at + y])
                  - (points[at + 3 + y] - points[at + y]) * (points[at + 6 + x] - points[at + x]));
    }
    return sum / 2;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <up_axis>Y_UP</up_axis> | @                                                          | 1 1 0
          <unit meter='0.001'/>   | <translate>0 0 5</translate>@                              | 0.001 0.001 0.005
          ""                      | <translate>5 0 0</translate><rotate>0 0 1 90</rotate>@     | 4 1 0
          ""                      | @<rotate>0 0 1 90</rotate><translate>5 0 0</translate>     | -1 6 0
          ""                      | <matrix>0 2 0 1 1 0 0 2 0 0 1 3 0 0 0 1</matrix>@          | 3 3 3
          ""                      | <scale>2 3 4</scale><node><instance_node url='#n'/></node> | 2 3 4
          ""                      | <lookat>5 0 0 0 0 0 0 0 1</lookat>@                        | 5 1 1
          """)
  void unitsAndNodesPlaceAColladaGeometry(String asset, String node, String corner) {
    double[] points = triangles("m.dae", collada(asset, TRIANGLE, node.replace("@", INSTANCE)));

    assertThat(Arrays.copyOfRange(points, 6, 9))
        .containsExactly(
            Stream.of(corner.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
            within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "triangles, <p>7 0 7 1 7 2 7 0 7 2 7 3</p>, 1",
    "polylist, <vcount>5</vcount><p>7 0 7 1 7 2 7 3 7 4</p>, 0.875",
    "polygons, <p>7 0 7 1 7 2 7 3 7 4</p><p>7 0 7 4 7 3</p>, 1",
    "trifans, <p>7 4 7 0 7 1 7 2</p>, 0.625",
    "tristrips, <p>7 0 7 4 7 1 7 2</p>, 0.625"
  })
  void everyKindOfColladaFaceIsRead(String tag, String lists, double area) {
    String faces =
        "<%1$s><input semantic='NORMAL' offset='0'/><input semantic='VERTEX' offset='1'/>%2$s</%1$s>"
            .formatted(tag, lists);

    assertThat(area(triangles("m.dae", collada("", faces, INSTANCE)), 0, 1)).isEqualTo(area);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <p>0 1 2</p> | <instance_node url='#top'/>             | cycle
          <p>0 1 2</p> | <instance_geometry url='other.dae#g'/>  | 'other.dae#g', which is not in the file
          <p>0 1 2</p> | <instance_controller url='#g'/>         | <instance_controller> is not supported
          <p>0 1 2</p> | <translate>1 2</translate>              | <translate> must hold 3 numbers
          <p>0 1 5</p> | <instance_node url='#n'/>               | there is no vertex 5
          <p>0 1</p>   | <instance_node url='#n'/>               | do not make whole faces
          """)
  void aFaultyColladaFileIsRefusedWithItsCause(String list, String node, String cause) {
    assertThatThrownBy(
            () -> robot("m.dae", collada("", TRIANGLE.replace("<p>0 1 2</p>", list), node)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("m.dae", cause);
  }

  /** The face is a bar chart, in any plane, in either direction, and from any of its corners. */
  @Property(tries = 100, seed = "1")
  void aConcaveFaceIsCoveredExactly(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 4) Integer> bars,
      @ForAll @IntRange(max = 2) int plane,
      @ForAll @IntRange(max = 17) int start,
      @ForAll boolean backwards) {
    List<List<Integer>> corners =
        new ArrayList<>(List.of(List.of(bars.size(), 0, 7), List.of(0, 0, 7)));
    for (int x = 0; x < bars.size(); x++) {
      corners.addAll(List.of(List.of(x, bars.get(x), 7), List.of(x + 1, bars.get(x), 7)));
    }
    Collections.rotate(corners, start);
    StringBuilder obj = new StringBuilder();
    StringBuilder face = new StringBuilder("f \\\n");
    for (int at = 1; at <= corners.size(); at++) {
      List<Integer> point = new ArrayList<>(corners.get(at - 1));
      Collections.rotate(point, plane);
      obj.append("v %s %s %s\n".formatted(point.get(0), point.get(1), point.get(2)));
      face.append(' ').append(backwards ? -at : at);
    }

    assertThat(area(triangles("m.obj", obj.append(face).toString()), plane, (plane + 1) % 3))
        .isEqualTo(bars.stream().mapToInt(bar -> bar).sum());
  }

  @Test
  void whatMayHideASurfaceIsAWarning() {
    String corners = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";

    assertThat(robot("m.obj", corners + "f 1 2 3\nsurf 0 1 0 1 1 2 3").warnings())
        .containsExactly("m.obj: the statement 'surf' is ignored");
    assertThat(robot("m.stl", "solid\n" + corners.replace("v", "vertex")).warnings())
        .singleElement()
        .asString()
        .contains("cut short");
    assertThat(robot("m.dae", collada("", TRIANGLE, "<translat/>" + INSTANCE)).warnings())
        .containsExactly("m.dae: the unknown element <translat> is ignored");
  }
}
