package org.netrel.server.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.api.Source;

/** Where and how Felix HTTP is to listen. It only logs its failures, so what can fail is tried here first. */
final class Endpoint {
    private final InetAddress address;
    private final int port;
    private final Map<String, Object> configuration = new HashMap<>();
    private final boolean secure;

    Endpoint(Arguments arguments) {
        String name = arguments.get(Settings.BIND);
        long wanted = arguments.get(Settings.PORT);
        try (ServerSocket probe = new ServerSocket((int) wanted, 1, InetAddress.getByName(name))) {
            address = probe.getInetAddress();
            port = probe.getLocalPort();
        } catch (IOException e) {
            throw new InputException(
                    "port " + wanted + " of " + Names.quote(name) + " cannot be used (" + e.getMessage() + ")",
                    "Choose another " + Settings.PORT + " or " + Settings.BIND + ".");
        }
        secure = arguments.has(Settings.KEYSTORE) || arguments.has(Settings.KEYSTORE_PASSWORD);
        configuration.put("org.apache.felix.http.host", address.getHostAddress());
        configuration.put("org.apache.felix.http.enable", !secure);
        configuration.put("org.apache.felix.https.enable", secure);
        configuration.put(secure ? "org.osgi.service.http.port.secure" : "org.osgi.service.http.port", port);
        configuration.put("org.apache.felix.http.jetty.sendServerHeader", false);
        if (secure) {
            useKeystore(arguments.get(Settings.KEYSTORE), arguments.get(Settings.KEYSTORE_PASSWORD));
        }
    }

    private void useKeystore(String name, Source passwordFile) {
        File file = new File(name).getAbsoluteFile();
        try (InputStream in = passwordFile.open()) {
            String password = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
            KeyStore keys = KeyStore.getInstance(file, password.toCharArray());
            boolean hasKey = false;
            for (String alias : Collections.list(keys.aliases())) {
                hasKey |= keys.getKey(alias, password.toCharArray()) != null;
            }
            if (!hasKey) {
                throw new InputException("the keystore holds no private key", "Add the server's key to it.")
                        .inFile(name);
            }
            configuration.put("org.apache.felix.https.keystore", file.toString());
            configuration.put("org.apache.felix.https.keystore.type", keys.getType());
            configuration.put("org.apache.felix.https.keystore.password", password);
            configuration.put("org.apache.felix.https.keystore.key.password", password);
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            throw new InputException(
                            "the keystore cannot be opened (" + e.getMessage() + ")",
                            "Check the file and its password.")
                    .inFile(name);
        }
    }

    Map<String, Object> configuration() {
        return configuration;
    }

    /** Whether other machines can listen in. */
    boolean isExposed() {
        return !secure && !address.isLoopbackAddress();
    }

    String url() {
        String host = (address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address).getHostAddress();
        return (secure ? "https://" : "http://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/";
    }
}
