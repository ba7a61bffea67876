package gaugestation.store.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gaugestation.text.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a computer of its own, whose mounts the test makes and takes away. */
class BackupMountTest {
  private final Set<Path> mounted = new HashSet<>();

  @TempDir Path root;
  private BackupMount mount;

  @BeforeEach
  void makeAComputer() throws IOException {
    root = root.toRealPath();
    Files.writeString(
        folder("etc").resolve("fstab"),
        """
        PARTUUID=1-02 / ext4 defaults 0 1
        #nas:/old /srv nfs defaults 0 0
        nas:/qa  /srv/plant\\040share\tnfs nofail 0 0
        /data /srv/bound none defaults,bind 0 0
        """);
    mount = new BackupMount(folder("station"), root, mounted::contains);
  }

  private Path folder(String name) throws IOException {
    return Files.createDirectories(root.resolve(name));
  }

  private void assertRefused(Path place, String... words) {
    assertThatThrownBy(() -> mount.await(place, 0, () -> {}))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aPlaceUnderAMountOfFstabIsRefusedUntilThatIsMounted() throws Exception {
    Path share = folder("srv/plant share");
    Path link = Files.createSymbolicLink(root.resolve("link"), share);
    for (Path place : Set.of(share, share.resolve("st3"), share.resolve("a.db"), link)) {
      assertRefused(place, share + ": Nothing is mounted");
    }
    mounted.add(share);
    mount.await(link, 0, () -> {});
    mount.await(folder("srv/bound"), 0, () -> {});
    mount.await(folder("srv/plain"), 0, () -> {});
  }

  @Test
  void aFolderUnderMediaOrMntMustLieOnAMount() throws Exception {
    assertRefused(folder("media/pi/STICK"), "Nothing is mounted");
    assertRefused(folder("mnt/stick/backups"), "Nothing is mounted");
    mounted.add(root.resolve("mnt/stick"));
    mount.await(root.resolve("mnt/stick/backups"), 0, () -> {});
  }

  @Test
  void aMountThatTookABackupIsExpectedFromThenOn() throws Exception {
    Path disk = folder("disk");
    mounted.add(disk);
    mount.remember(disk.resolve("a.db"));
    mount.remember(disk.resolve("b.db"));
    mounted.clear();
    assertRefused(disk, "backup-mounts");
    assertThat(root.resolve("station/backup-mounts")).hasContent(disk.toString());
  }

  @Test
  void itWaitsForALateMountAndNoLonger() throws Exception {
    Path stick = folder("mnt/stick");
    int[] seconds = {0};
    assertThatThrownBy(() -> mount.await(stick, 5, () -> seconds[0]++))
        .isInstanceOf(BadInput.class);
    assertThat(seconds[0]).isEqualTo(5);
    mount.await(stick, 300, () -> mounted.add(++seconds[0] == 8 ? stick : root));
    assertThat(seconds[0]).isEqualTo(8);
  }

  @Test
  void theKernelsMountsAreToldFromFolders() {
    assertThat(BackupMount.isMountPoint(Path.of("/proc"))).isTrue();
    assertThat(BackupMount.isMountPoint(root.resolve("etc"))).isFalse();
    assertThat(BackupMount.isMountPoint(root.resolve("missing"))).isFalse();
  }
}
