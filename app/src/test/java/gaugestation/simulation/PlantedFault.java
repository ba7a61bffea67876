package gaugestation.simulation;

/** Faults of the kinds that the simulation is to find, put in to show that it does. */
enum PlantedFault {
  NONE,
  /** The stored settings on the masters are not found. */
  FORGOTTEN_MASTER,
  /** A press counts as made when its turn comes. */
  QUEUED_PRESS,
  /** The job is not kept for the time after a crash. */
  FORGOTTEN_JOB
}
