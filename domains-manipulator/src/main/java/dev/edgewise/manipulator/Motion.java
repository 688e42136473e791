package dev.edgewise.manipulator;

/**
 * A straight move in joint space. Its length is its base cost.
 *
 * @param target where it ends
 */
public record Motion(Configuration target) {}
