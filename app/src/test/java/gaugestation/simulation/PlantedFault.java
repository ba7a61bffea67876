package gaugestation.simulation;

/**
 * Faults that the oracle must find. They are made outside the product, which has no switch for
 * them.
 */
enum PlantedFault {
  NONE(null),
  /** A restart forgets the last setting on the master. */
  FORGOTTEN_MASTER("lastSetting"),
  /** A press waits for a busy station, however long. */
  QUEUED_PRESS(null),
  /** After a power cut the station goes back to its first job. */
  FORGOTTEN_JOB(null),
  /** A failed step goes without a record. */
  FORGOTTEN_FAILURE("openPart");

  /** The journal's method that finds nothing. */
  final String emptyAnswer;

  PlantedFault(String emptyAnswer) {
    this.emptyAnswer = emptyAnswer;
  }
}
