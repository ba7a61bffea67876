package gaugestation.sheets;

import java.util.stream.Stream;

/** The rows of one table, which can be gone through any number of times. */
interface SheetLines {
  Stream<SheetLine> stream();
}
