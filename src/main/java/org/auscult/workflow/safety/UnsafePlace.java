package org.auscult.workflow.safety;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Recognises folders where SQLite is not safe: file locks fail over a network, and syncing copies half a change. */
public final class UnsafePlace {
    private static final String ADVICE =
            ", where its database can be damaged. Close the study, move its folder to this computer's own disk, and share it as packs or as a copy.";

    /** The folders that sync programs make, such as {@code OneDrive - Hospital} and {@code Dropbox (Personal)}. */
    private static final Pattern SYNCED_NAME = Pattern.compile(
            "(Dropbox|OneDrive|Google ?Drive|My Drive|Shared drives|iCloud ?Drive|Mobile Documents|CloudStorage|Nextcloud"
                    + "|ownCloud|Box Sync|pCloud ?Drive|SynologyDrive|Seafile|Tresorit|MEGAsync)( - .+| \\(.+\\))?",
            Pattern.CASE_INSENSITIVE);

    /** What Dropbox, Syncthing, Google Drive and Nextcloud leave at the top of a synced folder of any name. */
    private static final List<String> SYNC_MARKS =
            List.of(".dropbox.cache", ".stfolder", ".tmp.drivedownload", ".nextcloudsync.log", ".owncloudsync.log");

    private static final Pattern NETWORK_TYPE = Pattern.compile(
            "nfs4?|cifs|smb[23]?|smbfs|afpfs|afs|webdav|davfs|9p|vboxsf|ceph|lustre"
                    + "|fuse\\.(sshfs|rclone|gvfsd-fuse|glusterfs|s3fs|davfs|vmhgfs-fuse)",
            Pattern.CASE_INSENSITIVE);

    private UnsafePlace() {}

    /** A warning that says what to do, if the study is in such a place. */
    public static Optional<String> warning(Path study) {
        try {
            Path real = study.toRealPath();
            return warning(real, Files.getFileStore(real).type());
        } catch (IOException unknownFileSystem) {
            return warning(study.toAbsolutePath(), "");
        }
    }

    static Optional<String> warning(Path study, String fileSystem) {
        if (NETWORK_TYPE.matcher(fileSystem).matches() || study.toString().startsWith("\\\\")) {
            return Optional.of("This study is in a network folder" + ADVICE);
        }
        return Stream.iterate(study, Objects::nonNull, Path::getParent)
                .filter(UnsafePlace::isSynced)
                .findFirst()
                .map(top -> "This study is in a synced folder (" + top + ")" + ADVICE);
    }

    private static boolean isSynced(Path folder) {
        return SYNCED_NAME.matcher(String.valueOf(folder.getFileName())).matches()
                || SYNC_MARKS.stream().anyMatch(mark -> Files.exists(folder.resolve(mark)));
    }
}
