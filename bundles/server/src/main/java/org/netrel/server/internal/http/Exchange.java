package org.netrel.server.internal.http;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.netrel.api.Arguments;
import org.netrel.api.Names;
import org.netrel.api.Parameter;
import org.netrel.server.internal.jobs.Fault;

/**
 * One request and its response.
 *
 * @param variables the parts of the path that stand where its route has braces
 */
record Exchange(HttpServletRequest request, HttpServletResponse response, List<String> variables, int mostBytes) {
    byte[] body() throws IOException {
        if (request.getContentLengthLong() <= mostBytes) {
            byte[] body = request.getInputStream().readNBytes(mostBytes + 1);
            if (body.length <= mostBytes) {
                return body;
            }
        }
        discardBody();
        throw new Fault(
                413,
                "The request is larger than " + mostBytes + " bytes. Compress the network with gzip and send it as"
                        + " 'base64', or raise the server's --max-body.");
    }

    /** Many clients read no answer until they have sent all, and would see only a broken connection. */
    private void discardBody() throws IOException {
        if (request.getHeader("Expect") == null) {
            request.getInputStream().skip(4L * mostBytes + (1 << 20));
        }
    }

    /** The values of the query, which are checked as flags are: a misspelt key is not passed over. */
    Arguments query(Parameter<?>... taken) {
        List<String> keys = Stream.of(taken).map(Parameter::name).toList();
        Arguments arguments = Arguments.NONE;
        for (Map.Entry<String, String[]> entry : request.getParameterMap().entrySet()) {
            if (!keys.contains(entry.getKey())) {
                throw new Fault(
                        400,
                        "The query has the unknown key " + Names.quote(entry.getKey()) + ". This route takes "
                                + String.join(", ", keys) + ".");
            }
            arguments = arguments.with(entry.getKey(), entry.getValue()[0]);
        }
        return arguments;
    }

    void json(String json) throws IOException {
        send("application/json", json.getBytes(StandardCharsets.UTF_8));
    }

    void download(String name, String type, byte[] content) throws IOException {
        response.setHeader("Content-Disposition", "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"");
        send(type, content);
    }

    void send(String type, byte[] content) throws IOException {
        send(response, type, content);
    }

    static void refuse(HttpServletResponse response, Fault fault) throws IOException {
        response.setStatus(fault.status());
        if (fault.status() == 429) {
            response.setHeader("Retry-After", "1");
        }
        send(response, "application/problem+json", fault.toJson().getBytes(StandardCharsets.UTF_8));
    }

    private static void send(HttpServletResponse response, String type, byte[] content) throws IOException {
        response.setContentType(type);
        response.setContentLength(content.length);
        response.getOutputStream().write(content);
    }
}
