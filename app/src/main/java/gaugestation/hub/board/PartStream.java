package gaugestation.hub.board;

import gaugestation.hub.store.HubDatabase;
import gaugestation.records.JobHeading;
import java.util.List;
import java.util.Objects;

/** What all the parts of a tally have in common. A missing revision is empty. */
record PartStream(String station, String part, String plan, String revision, Marks marks) {
  static PartStream of(String station, JobHeading job) {
    return new PartStream(
        station,
        HubDatabase.label(job.part()),
        HubDatabase.label(job.plan()),
        HubDatabase.label(Objects.toString(job.revision(), "")),
        Marks.of(job.lot(), job.tags()));
  }

  PartStream with(Marks others) {
    return new PartStream(station, part, plan, revision, others);
  }

  long hash() {
    return TallyKey.hash(String.join("\0", station, part, plan, revision, marks.text()));
  }

  void write(Packer out) {
    List.of(station, part, plan, revision, marks.text()).forEach(out::text);
  }

  static PartStream read(Unpacker in) {
    return new PartStream(in.text(), in.text(), in.text(), in.text(), new Marks(in.text()));
  }
}
