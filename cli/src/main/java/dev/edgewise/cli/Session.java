package dev.edgewise.cli;

import dev.edgewise.engine.Edgewise;

/**
 * What every command works with.
 *
 * @param edgewise the engine
 * @param console where to write
 * @param interruption Ctrl-C
 */
record Session(Edgewise edgewise, Console console, Interruption interruption) {}
