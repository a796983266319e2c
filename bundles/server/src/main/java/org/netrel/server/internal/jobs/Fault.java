package org.netrel.server.internal.jobs;

import com.google.gson.JsonObject;
import java.util.Map;
import org.netrel.api.LimitException;
import org.netrel.api.NetrelException;
import org.netrel.api.engine.PluginException;

/** Why a request was refused or a job failed; it is sent as an RFC 9457 problem document. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private static final Map<Integer, String> TITLES = Map.of(
            400, "Bad Request",
            401, "Unauthorized",
            403, "Forbidden",
            404, "Not Found",
            405, "Method Not Allowed",
            413, "Content Too Large",
            422, "Unprocessable Content",
            429, "Too Many Requests",
            500, "Internal Server Error");

    private final int status;

    public Fault(int status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    /** Words a failure, and keeps no reference to it: its stack would keep a plugin's classes alive. */
    public static Fault of(Throwable failure) {
        if (failure instanceof Fault fault) {
            return fault;
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof NetrelException) {
            return new Fault(failure instanceof LimitException ? 422 : 400, message);
        }
        if (failure instanceof OutOfMemoryError) {
            return new Fault(422, "The work needs more memory than the server has. Use a smaller network.");
        }
        return new Fault(
                500, failure instanceof PluginException ? message : "The server could not do the work: " + failure);
    }

    public int status() {
        return status;
    }

    public String toJson() {
        JsonObject problem = new JsonObject();
        problem.addProperty("type", "about:blank");
        problem.addProperty("title", TITLES.get(status));
        problem.addProperty("status", status);
        problem.addProperty("detail", getMessage());
        return problem.toString();
    }
}
