package org.netrel.server.internal.jobs;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.netrel.api.InputException;

/** Jobs in an embedded H2 database. Every change is on disk when its method returns. */
public final class JobStore implements AutoCloseable {
    /** The part that holds the request as it was sent. */
    public static final String REQUEST = "request";

    public static final String TRANSCRIPT = "transcript";

    /** Some jobs, newest first, and where the next page starts if there is one. */
    public record Page(List<JobView> jobs, OptionalLong next) {}

    private static final String VIEW = "SELECT id, title, submitted, state, results, files, error, seq FROM job ";

    private final Supplier<Database> opener;
    private Database database;
    private boolean closed;

    private JobStore(Supplier<Database> opener) {
        this.opener = opener;
        database = opener.get();
    }

    /** Opens the store in a folder, creating or migrating it. */
    public static JobStore open(Path folder) {
        return open(folder, Schema.MIGRATIONS);
    }

    static JobStore open(Path folder, List<String> migrations) {
        return new JobStore(() -> Database.open(folder, migrations));
    }

    /** Opens the database again if it has shut down, so that a full disk or heap does not call for a restart. */
    synchronized Database database() {
        if (database.isShutDown() && !closed) {
            database.close();
            try {
                database = opener.get();
            } catch (InputException e) {
                throw new Fault(500, String.valueOf(e.getMessage()));
            }
        }
        return database;
    }

    void add(JobView job, byte[] request) {
        database().durably(connection -> {
            Database.update(
                    connection,
                    "INSERT INTO job (id, title, submitted, state, results, files) VALUES (?, ?, ?, ?, ?, ?)",
                    job.id(),
                    job.title(),
                    job.submitted().toEpochMilli(),
                    job.state().id(),
                    job.results(),
                    job.files());
            return addPart(connection, job.id(), REQUEST, request);
        });
    }

    void finish(JobView job, Map<String, byte[]> parts) {
        database().durably(connection -> {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                addPart(connection, job.id(), part.getKey(), part.getValue());
            }
            return Database.update(
                    connection,
                    "UPDATE job SET state = ?, results = ?, files = ?, error = ?, ended = ? WHERE id = ?",
                    job.state().id(),
                    job.results(),
                    job.files(),
                    job.error(),
                    System.currentTimeMillis(),
                    job.id());
        });
    }

    private static int addPart(Connection connection, String id, String name, byte[] content) throws SQLException {
        return Database.update(
                connection,
                "INSERT INTO job_part SELECT seq, ?, CAST(? AS BLOB) FROM job WHERE id = ?",
                name,
                content,
                id);
    }

    public void delete(String id) {
        database().durably(connection -> Database.update(connection, "DELETE FROM job WHERE id = ?", id));
    }

    /** Deletes the jobs that ended before a moment, a few at a time, so that other work goes on meanwhile. */
    void deleteEndedBefore(Instant moment, int atOnce) {
        int deleted;
        do {
            deleted = database()
                    .durably(connection -> Database.update(
                            connection,
                            "DELETE FROM job WHERE ended < ? FETCH FIRST ? ROWS ONLY",
                            moment.toEpochMilli(),
                            atOnce));
        } while (deleted == atOnce);
    }

    /** Notes that a job is starting after a restart, and says how often it has. */
    int countAttempt(String id) {
        database()
                .durably(connection ->
                        Database.update(connection, "UPDATE job SET attempts = attempts + 1 WHERE id = ?", id));
        return database()
                .query("SELECT attempts FROM job WHERE id = ?", row -> row.getInt(1), id)
                .get(0);
    }

    /** An orderly stop is no job's fault. */
    void forgetAttempts() {
        database()
                .durably(connection -> Database.update(
                        connection, "UPDATE job SET attempts = 0 WHERE state = 'queued' AND attempts > 0"));
    }

    Optional<JobView> find(String id) {
        return database().query(VIEW + "WHERE id = ?", JobStore::view, id).stream()
                .findFirst();
    }

    /** Oldest first. A running job is stored as queued, which is what it is after a restart. */
    List<JobView> unfinished() {
        return database().query(VIEW + "WHERE state = 'queued' ORDER BY seq", JobStore::view);
    }

    public Page page(long before, int limit, boolean withResults) {
        List<Map.Entry<Long, JobView>> rows = database()
                .query(
                        (withResults ? VIEW : VIEW.replace("results", "'[]'"))
                                + "WHERE seq < ? ORDER BY seq DESC LIMIT ?",
                        row -> Map.entry(row.getLong(8), view(row)),
                        before,
                        limit + 1);
        return new Page(
                rows.stream().limit(limit).map(Map.Entry::getValue).toList(),
                rows.size() > limit ? OptionalLong.of(rows.get(limit - 1).getKey()) : OptionalLong.empty());
    }

    /** A job's request, its transcript or one of its files. */
    public Optional<byte[]> part(String id, String name) {
        return database()
                .query(
                        "SELECT content FROM job_part WHERE job = (SELECT seq FROM job WHERE id = ?) AND name = ?",
                        row -> row.getBytes(1),
                        id,
                        name)
                .stream()
                .findFirst();
    }

    private static JobView view(ResultSet row) throws SQLException {
        return new JobView(
                row.getString(1),
                row.getString(2),
                Instant.ofEpochMilli(row.getLong(3)),
                JobState.of(row.getString(4)),
                row.getString(5),
                row.getString(6),
                row.getString(7));
    }

    @Override
    public synchronized void close() {
        closed = true;
        database.close();
    }
}
