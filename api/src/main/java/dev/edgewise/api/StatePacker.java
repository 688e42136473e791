package dev.edgewise.api;

/**
 * Packs a state into a {@code long}, and back. The search then keeps no state objects, which makes
 * it faster and smaller where edges are cheap. It finds the same paths. As a plug-in, a domain may
 * implement this interface.
 *
 * <pre>{@code
 * public long pack(Cell cell) {
 *   return (long) cell.y() << 32 | Integer.toUnsignedLong(cell.x());
 * }
 *
 * public Cell unpack(long packed) {
 *   return new Cell((int) packed, (int) (packed >> 32));
 * }
 * }</pre>
 *
 * <p>Each time the search packs a state, it checks that unpacking gives an equal one, and ends with
 * an error if not. So both methods should be quick: prefer shifts to division. The values need not
 * be dense, but a search is fastest if neighbouring states differ in the lowest bits. Your code is
 * handed unpacked copies, so a state must hold nothing that {@code equals} ignores.
 *
 * <p>Called by the search's owner, at once for different searches.
 *
 * @param <S> the state type
 */
public interface StatePacker<S> {

  /** Gives any value that equal states share and no other state has. */
  long pack(S state);

  /** Gives the state for a value that {@link #pack} returned. */
  S unpack(long packed);
}
