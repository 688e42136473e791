package com.example.parking;

import dev.edgewise.testkit.DomainContract;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

class ParkingTest extends DomainContract {
  @Override
  protected String domain() {
    return "parking";
  }

  @Override
  protected Arbitrary<Map<String, String>> problems() {
    return Arbitraries.integers().between(7, 12).map(gap -> Map.of("gap", gap.toString()));
  }
}
