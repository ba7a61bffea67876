package gaugestation.records;

import com.google.gson.JsonObject;

/** Something that happened at a station. Its JSON keys are promised to users' programs. */
public sealed interface Event permits Result, Alarm, Notice {
  int SCHEMA = 1;

  EventStamp stamp();

  String type();

  JsonObject json();
}
