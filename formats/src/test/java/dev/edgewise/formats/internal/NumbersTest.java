package dev.edgewise.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({"1, 1", "-0.5, -0.5", "+.5, 0.5", "2., 2", "'0,05', 0.05", "1E-3, 0.001"})
  void readsADecimalWithAPointOrAComma(String text, double value) {
    assertThat(Numbers.parse(text)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "0x10", "1f", "1d", "1,000.5", "1 2"})
  void refusesWhatOnlyJavaWouldTakeForANumber(String text) {
    assertThat(Numbers.parse(text)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.5,-2", " [1.5, -2] ", "(1.5 -2)", "1,5;-2,0", "1,5 -2,0"})
  void readsAListAsPeopleWriteIt(String text) {
    assertThat(Numbers.list(text, 2).orElseThrow()).containsExactly(1.5, -2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1,2,3", "1 2 3", "1,x"})
  void refusesAListOfAnotherLength(String text) {
    assertThat(Numbers.list(text, 2)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.30000000000000004, 0.3", "1e-7, 0.0000001", "1e10, 10000000000", "2.0, 2"})
  void writesNoExponentAndNoRounding(double value, String text) {
    assertThat(Numbers.plain(value)).isEqualTo(text);
  }
}
