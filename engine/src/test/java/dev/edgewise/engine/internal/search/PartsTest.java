package dev.edgewise.engine.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PartsTest {

  @Property(seed = "1", tries = 300)
  void theOpenListGivesStatesByTheirLeastKey(@ForAll List<@IntRange(max = 9999) Integer> puts) {
    OpenList open = new OpenList();
    Map<Integer, Integer> keys = new HashMap<>();
    for (int put : puts) {
      open.put(put % 50, keys.merge(put % 50, put / 500, Math::min), 1, 0);
    }
    puts.stream()
        .limit(5)
        .forEach(
            put -> {
              open.remove(put % 50);
              keys.remove(put % 50);
            });
    List<Integer> expected =
        keys.keySet().stream().sorted().sorted(Comparator.comparing(keys::get)).toList();

    assertThat(Stream.generate(open::pop).limit(keys.size())).isEqualTo(expected);
    assertThat(open.minKey()).isInfinite();
  }

  @Example
  void theScheduleEndsAtExactlyOneAndSkipsWhatIsUseless() {
    FixedSchedule schedule = new FixedSchedule(3, 0.75);

    assertThat(schedule.next(new Iteration(3, Double.POSITIVE_INFINITY, 1.1, 0, 0))).hasValue(2.25);
    assertThat(schedule.next(new Iteration(3, 2, 9, 0, 0))).hasValue(1.5);
    assertThat(schedule.next(new Iteration(1.5, 1.4, 9, 0, 0))).hasValue(1);
    assertThat(new FixedSchedule(1e9, 0.5).next(new Iteration(1e9, 7.2, 9, 0, 0))).hasValue(7);
  }
}
