package org.netrel.server.internal.jobs;

import com.google.gson.JsonPrimitive;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job at one moment.
 *
 * @param results a JSON array
 * @param files a JSON array of the names of its downloads
 * @param error a problem document
 */
public record JobView(
        String id,
        String title,
        Instant submitted,
        JobState state,
        String results,
        String files,
        @Nullable String error) {

    static JobView queued(String title) {
        Instant now = Instant.ofEpochMilli(System.currentTimeMillis());
        return new JobView(UUID.randomUUID().toString(), title, now, JobState.QUEUED, "[]", "[]", null);
    }

    JobView with(JobState newState, String newResults, String newFiles, @Nullable Fault fault) {
        return new JobView(id, title, submitted, newState, newResults, newFiles, fault == null ? null : fault.toJson());
    }

    public String toJson(boolean withResults) {
        return "{\"id\":\"" + id + "\",\"state\":\"" + state.id() + "\",\"title\":" + new JsonPrimitive(title)
                + ",\"submitted\":\"" + submitted + "\",\"files\":" + files
                + (withResults ? ",\"results\":" + results : "")
                + (error == null ? "" : ",\"error\":" + error) + "}";
    }
}
