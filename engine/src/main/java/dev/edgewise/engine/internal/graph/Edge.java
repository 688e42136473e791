package dev.edgewise.engine.internal.graph;

/**
 * An edge in the user's own types, to recognise it in another graph.
 *
 * @param state where it begins
 * @param action what is done there
 * @param <S> the state type
 * @param <A> the action type
 */
public record Edge<S, A>(S state, A action) {}
