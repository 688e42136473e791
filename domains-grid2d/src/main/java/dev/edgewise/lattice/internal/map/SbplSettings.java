package dev.edgewise.lattice.internal.map;

import dev.edgewise.lattice.Pose2d;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The header of an SBPL environment.
 *
 * @param obstacle the least value of a cell that the footprint must not cover
 * @param inscribed the least value of a cell that the robot's origin must not enter
 * @param circumscribed the least value of a cell near which the footprint is checked at all
 * @param speed metres per second
 * @param secondsPer45Degrees of turning in place
 * @param headings their number, if the file gives it
 * @param start the file's own problem
 * @param goal likewise
 */
public record SbplSettings(
    int obstacle,
    int inscribed,
    int circumscribed,
    double speed,
    double secondsPer45Degrees,
    OptionalInt headings,
    Optional<Pose2d> start,
    Optional<Pose2d> goal) {}
