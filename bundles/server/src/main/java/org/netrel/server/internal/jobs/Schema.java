package org.netrel.server.internal.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.netrel.api.InputException;

/**
 * The tables of the job store. Their format is a promise: never edit a migration that has shipped, but append one. H2
 * commits each statement that alters a table, so write a migration that can be run again after it was cut short.
 * {@code SchemaTest} wants a store of each version, and says how to make one.
 */
final class Schema {
    /** The migration at index i takes version i to version i + 1. */
    static final List<String> MIGRATIONS = List.of("""
            CREATE TABLE IF NOT EXISTS job (
                seq BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
                id VARCHAR(36) NOT NULL UNIQUE,
                title VARCHAR NOT NULL,
                submitted BIGINT NOT NULL,
                state VARCHAR(16) NOT NULL,
                attempts INT NOT NULL DEFAULT 0,
                results CLOB NOT NULL,
                files VARCHAR NOT NULL,
                error VARCHAR);
            CREATE TABLE IF NOT EXISTS job_part (
                job BIGINT NOT NULL,
                name VARCHAR NOT NULL,
                content BLOB NOT NULL,
                PRIMARY KEY (job, name),
                FOREIGN KEY (job) REFERENCES job (seq) ON DELETE CASCADE)
            """, """
            ALTER TABLE job ADD COLUMN IF NOT EXISTS ended BIGINT;
            UPDATE job SET ended = 1000 * EXTRACT(EPOCH FROM CURRENT_TIMESTAMP) WHERE state <> 'queued'
            """);

    private Schema() {}

    /** Brings a store up to date, after saving a copy of an older one in its folder. A newer one is left untouched. */
    static void migrate(Connection connection, Path folder, List<String> migrations) throws SQLException, IOException {
        try (Statement sql = connection.createStatement()) {
            sql.execute("CREATE TABLE IF NOT EXISTS schema_version (version INT PRIMARY KEY)");
            int version;
            try (ResultSet row = sql.executeQuery("SELECT COALESCE(MAX(version), 0) FROM schema_version")) {
                row.next();
                version = row.getInt(1);
            }
            if (version > migrations.size()) {
                throw new InputException(
                                "the job store has schema version " + version + ", and this netrel knows up to "
                                        + migrations.size(),
                                "Use the newer netrel that wrote it, or another --home.")
                        .inFile(folder.toString());
            }
            Path backup = folder.resolve("version-" + version + ".zip");
            if (version > 0 && version < migrations.size() && !Files.exists(backup)) {
                // A copy that was cut short must not pass for the backup at the next start.
                Path draft = folder.resolve("backup.tmp");
                sql.execute("BACKUP TO '" + draft.toString().replace("'", "''") + "'");
                Files.move(draft, backup, StandardCopyOption.ATOMIC_MOVE);
            }
            for (; version < migrations.size(); version++) {
                sql.execute(migrations.get(version));
                sql.execute("INSERT INTO schema_version VALUES (" + (version + 1) + ")");
                sql.execute("CHECKPOINT SYNC");
            }
        }
    }
}
