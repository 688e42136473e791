package dev.edgewise.manipulator.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgewise.api.InvalidInputException;
import dev.edgewise.manipulator.internal.geometry.Pose;
import dev.edgewise.manipulator.internal.model.Joint;
import dev.edgewise.manipulator.internal.model.Kinematics;
import dev.edgewise.manipulator.internal.model.Part;
import dev.edgewise.manipulator.internal.model.Robot;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * Whichever one element or attribute of a URDF or an SRDF is renamed or dropped, the shapes, pairs
 * and limits stay the same, or there is a message. Every such edit is tried.
 */
class EditedDescriptionTest {
  private static final String URDF =
      """
      <robot name='r' version='1.1'>
        <material name='red'/><gazebo/><transmission><joint name='turn'/></transmission>
        <link name='base'>
          <inertial><mass value='1'/></inertial><visual><geometry/></visual>
          <collision name='foot'><geometry><box size='1 2 3'/></geometry></collision>
        </link>
        <link name='arm'>
          <collision>
            <origin xyz='1 0 0' quat_xyzw='0 1 0 1'/><geometry><cylinder radius='1' length='2'/></geometry>
          </collision>
          <collision><geometry><capsule radius='1' length='2'/></geometry></collision>
        </link>
        <link name='hand'><collision><geometry><mesh filename='m.obj' scale='2 2 2'/></geometry></collision></link>
        <link name='thumb'><collision><geometry><sphere radius='1'/></geometry></collision></link>
        <joint name='turn' type='revolute'>
          <parent link='base'/><child link='arm'/><origin xyz='0 0 1' rpy='1 0 0'/><axis xyz='0 0 1'/>
          <limit lower='-3' upper='3' effort='1' velocity='1'/><dynamics damping='1'/>
          <safety_controller soft_lower_limit='-2' soft_upper_limit='2' k_velocity='1'/>
        </joint>
        <joint name='roll' type='continuous'><parent link='arm'/><child link='hand'/></joint>
        <joint name='pinch' type='prismatic'>
          <parent link='hand'/><child link='thumb'/><limit lower='-1' upper='1'/>
          <mimic joint='roll' multiplier='2' offset='0.5'/>
        </joint>
      </robot>
      """;
  private static final String SRDF =
      """
      <robot name='r'>
        <virtual_joint name='drive' type='planar' parent_frame='odom' child_link='base'/>
        <group name='arm'><chain base_link='base' tip_link='arm'/></group>
        <group name='wrist'><link name='hand'/></group>
        <group name='all'><group name='arm'/><joint name='roll'/></group>
        <group_state name='up' group='arm'><joint name='turn' value='1'/></group_state>
        <end_effector name='tool' group='wrist' parent_link='hand' parent_group='arm'/>
        <passive_joint name='roll'/>
        <disable_default_collisions link='thumb'/>
        <enable_collisions link1='thumb' link2='base'/>
        <disable_collisions link1='arm' link2='base' reason='Adjacent'/>
        <link_sphere_approximation link='arm'><sphere center='0 0 0' radius='1'/></link_sphere_approximation>
        <joint_property joint_name='drive' property_name='motion_model' value='holonomic'/>
      </robot>
      """;

  /** Without one of these a file is a valid description of another robot, and earns no message. */
  private static final Map<String, String> OPTIONAL =
      Map.of(
          URDF,
          """
          link/collision collision/origin joint/origin origin@xyz origin@rpy origin@quat_xyzw
          mesh@scale joint/axis axis@xyz joint/safety_controller joint/mimic mimic@multiplier
          mimic@offset""",
          SRDF,
          """
          robot/virtual_joint robot/group group/chain group/link group/group group/joint
          robot/group_state group_state/joint robot/end_effector end_effector@parent_group
          robot/passive_joint robot/disable_default_collisions robot/enable_collisions
          robot/disable_collisions""");

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noRenamingChangesTheRobotInSilence(boolean ofUrdf) throws Exception {
    assertThat(silentChanges(ofUrdf ? URDF : SRDF, EditedDescriptionTest::rename)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyWhatIsOptionalCanBeDroppedInSilence(boolean ofUrdf) throws Exception {
    String text = ofUrdf ? URDF : SRDF;

    assertThat(silentChanges(text, EditedDescriptionTest::drop))
        .containsExactlyInAnyOrder(OPTIONAL.getOrDefault(text, "").split("\\s+", -1));
  }

  private static void rename(Node node) {
    node.getOwnerDocument().renameNode(node, null, node.getNodeName() + "x");
  }

  private static void drop(Node node) {
    if (node instanceof Attr attribute) {
      attribute.getOwnerElement().removeAttributeNode(attribute);
    } else {
      node.getParentNode().removeChild(node);
    }
  }

  /** The places where the edit changes the meaning with no message. */
  private static Set<String> silentChanges(String text, Consumer<Node> edit) throws Exception {
    String clean = meaning(URDF, SRDF).orElseThrow();
    Document original =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(text)));
    var writer = TransformerFactory.newDefaultInstance().newTransformer();
    Set<String> places = new TreeSet<>();
    for (int index = nodes(original).size() - 1; index > 0; index--) {
      Document copy = (Document) original.cloneNode(true);
      Node node = nodes(copy).get(index);
      String place =
          node instanceof Attr attribute
              ? attribute.getOwnerElement().getTagName() + "@" + node.getNodeName()
              : node.getParentNode().getNodeName() + "/" + node.getNodeName();
      edit.accept(node);
      StringWriter edited = new StringWriter();
      writer.transform(new DOMSource(copy), new StreamResult(edited));
      (text.equals(URDF) ? meaning(edited.toString(), SRDF) : meaning(URDF, edited.toString()))
          .filter(found -> !found.equals(clean))
          .ifPresent(any -> places.add(place));
    }
    return places;
  }

  private static List<Node> nodes(Document document) {
    List<Node> nodes = new ArrayList<>();
    NodeList elements = document.getElementsByTagName("*");
    for (int index = 0; index < elements.getLength(); index++) {
      Node element = elements.item(index);
      nodes.add(element);
      IntStream.range(0, element.getAttributes().getLength())
          .forEach(at -> nodes.add(element.getAttributes().item(at)));
    }
    return nodes;
  }

  /** All that was read, as text; empty if there is a message. */
  private static Optional<String> meaning(String urdf, String srdfText) {
    Map<String, String> files =
        Map.of("r.urdf", urdf, "m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3");
    try {
      Robot robot = UrdfReader.read(Texts.file("r.urdf", files), List.of());
      Srdf srdf = Srdf.read(Texts.file("r.srdf", srdfText), robot);
      return robot.warnings().isEmpty() && srdf.warnings().isEmpty()
          ? Optional.of(meaning(robot) + meaning(srdf))
          : Optional.empty();
    } catch (InvalidInputException refusal) {
      return Optional.empty();
    }
  }

  private static String meaning(Robot robot) {
    List<Object> facts = new ArrayList<>();
    robot
        .joints()
        .values()
        .forEach(joint -> facts.addAll(Arrays.asList(joint.kind(), joint.range(), joint.mimic())));
    Kinematics posed = new Kinematics(robot, List.of(), Map.of("turn", 0.3, "roll", 0.1));
    robot
        .links()
        .forEach(
            (link, parts) -> {
              for (Part part : parts) {
                facts.add(Arrays.toString(Pose.times(posed.mount(link).pose, part.pose)));
                facts.add(Arrays.hashCode(part.solid.triangles()));
              }
            });
    return facts.toString();
  }

  private static String meaning(Srdf srdf) {
    List<Object> facts =
        new ArrayList<>(
            List.of(
                srdf.allowed(),
                srdf.enabled(),
                srdf.allowedByDefault(),
                srdf.states(),
                srdf.tips(),
                srdf.virtualJoint(),
                srdf.caveats()));
    srdf.groups()
        .forEach((name, joints) -> facts.add(name + joints.stream().map(Joint::name).toList()));
    return facts.toString();
  }
}
