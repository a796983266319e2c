package org.netrel.server.internal.jobs;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.jdbcx.JdbcConnectionPool;
import org.h2.jdbcx.JdbcDataSource;
import org.jspecify.annotations.Nullable;
import org.netrel.api.InputException;
import org.netrel.api.NetrelException;

/** Jobs in an embedded H2 database. What {@link #add}, {@link #finish} and {@link #delete} did is on disk when they return. */
public final class JobStore implements AutoCloseable {
    /** The part that holds the request as it was sent. */
    public static final String REQUEST = "request";

    public static final String TRANSCRIPT = "transcript";

    /** Some jobs, newest first, and where the next page starts if there is one. */
    public record Page(List<JobView> jobs, OptionalLong next) {}

    @FunctionalInterface
    private interface Sql<A, T> {
        T apply(A argument) throws SQLException;
    }

    private static final int CONNECTIONS = 32;
    private static final String VIEW = "SELECT id, title, submitted, state, results, files, error, seq FROM job ";

    private final JdbcConnectionPool pool;
    private final AtomicLong commits = new AtomicLong();
    private long syncedCommits;

    private JobStore(JdbcConnectionPool pool) {
        this.pool = pool;
    }

    /** Opens the store in a folder, creating or migrating it. */
    public static JobStore open(Path folder) {
        return open(folder, Schema.MIGRATIONS);
    }

    static JobStore open(Path folder, List<String> migrations) {
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new InputException("a job store's path cannot hold a semicolon", "Choose another --home.")
                    .inFile(folder.toString());
        }
        JdbcDataSource source = new JdbcDataSource();
        // With "retry", an interrupted thread does not close the file for all the others.
        source.setURL("jdbc:h2:retry:" + folder.toAbsolutePath().resolve("jobs")
                + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOCK_TIMEOUT=30000;MAX_LENGTH_INPLACE_LOB=2048");
        JdbcConnectionPool pool = JdbcConnectionPool.create(source);
        pool.setMaxConnections(CONNECTIONS);
        try (Connection connection = pool.getConnection()) {
            Schema.migrate(connection, folder.toAbsolutePath(), migrations);
            return new JobStore(pool);
        } catch (SQLException e) {
            pool.dispose();
            throw new InputException(
                            "the job store cannot be opened ("
                                    + String.valueOf(e.getMessage())
                                            .lines()
                                            .findFirst()
                                            .orElse("") + ")",
                            "Restore it from a backup, or move it away to start afresh.")
                    .inFile(folder.toString());
        } catch (NetrelException e) {
            pool.dispose();
            throw e;
        }
    }

    void add(JobView job, byte[] request) {
        durably(connection -> {
            update(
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
        durably(connection -> {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                addPart(connection, job.id(), part.getKey(), part.getValue());
            }
            return update(
                    connection,
                    "UPDATE job SET state = ?, results = ?, files = ?, error = ? WHERE id = ?",
                    job.state().id(),
                    job.results(),
                    job.files(),
                    job.error(),
                    job.id());
        });
    }

    private static int addPart(Connection connection, String id, String name, byte[] content) throws SQLException {
        return update(
                connection,
                "INSERT INTO job_part SELECT seq, ?, CAST(? AS BLOB) FROM job WHERE id = ?",
                name,
                content,
                id);
    }

    public void delete(String id) {
        durably(connection -> update(connection, "DELETE FROM job WHERE id = ?", id));
    }

    /** Notes that a job is starting, and says how often it has. */
    int countAttempt(String id) {
        return query(
                        "SELECT attempts FROM FINAL TABLE (UPDATE job SET attempts = attempts + 1 WHERE id = ?)",
                        row -> row.getInt(1),
                        id)
                .get(0);
    }

    /** An orderly stop is no job's fault. */
    void forgetAttempts() {
        durably(connection ->
                update(connection, "UPDATE job SET attempts = 0 WHERE state = 'queued' AND attempts > 0"));
    }

    Optional<JobView> find(String id) {
        return query(VIEW + "WHERE id = ?", JobStore::view, id).stream().findFirst();
    }

    /** Oldest first. A running job is stored as queued, which is what it is after a restart. */
    List<JobView> unfinished() {
        return query(VIEW + "WHERE state = 'queued' ORDER BY seq", JobStore::view);
    }

    public Page page(long before, int limit, boolean withResults) {
        List<Map.Entry<Long, JobView>> rows = query(
                (withResults ? VIEW : VIEW.replace("results", "'[]'")) + "WHERE seq < ? ORDER BY seq DESC LIMIT ?",
                row -> Map.entry(row.getLong(8), view(row)),
                before,
                limit + 1);
        return new Page(
                rows.stream().limit(limit).map(Map.Entry::getValue).toList(),
                rows.size() > limit ? OptionalLong.of(rows.get(limit - 1).getKey()) : OptionalLong.empty());
    }

    /** A job's request, its transcript or one of its files. */
    public Optional<byte[]> part(String id, String name) {
        return query(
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

    private <T> List<T> query(String sql, Sql<ResultSet, T> reader, Object... values) {
        return transaction(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                bind(statement, values);
                try (ResultSet rows = statement.executeQuery()) {
                    List<T> read = new ArrayList<>();
                    while (rows.next()) {
                        read.add(reader.apply(rows));
                    }
                    return read;
                }
            }
        });
    }

    private static int update(Connection connection, String sql, @Nullable Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, values);
            return statement.executeUpdate();
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object... values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
    }

    /** Commits, then waits for the disk. One write to the disk serves all who committed before it began. */
    private void durably(Sql<Connection, Integer> change) {
        transaction(change);
        long mine = commits.incrementAndGet();
        synchronized (this) {
            if (syncedCommits < mine) {
                long covered = commits.get();
                transaction(connection -> update(connection, "CHECKPOINT SYNC"));
                syncedCommits = covered;
            }
        }
    }

    private <T> T transaction(Sql<Connection, T> work) {
        // The pool rolls back whatever is not committed.
        try (Connection connection = pool.getConnection()) {
            connection.setAutoCommit(false);
            T result = work.apply(connection);
            connection.commit();
            return result;
        } catch (SQLException e) {
            throw new Fault(500, "The job store failed: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        pool.dispose();
    }
}
