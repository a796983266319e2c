package org.netrel.launcher;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.felix.framework.util.Util;
import org.netrel.api.network.DefaultProbabilities;
import org.netrel.api.network.Demand;
import org.osgi.framework.FrameworkUtil;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import picocli.CommandLine;

/** Loads on another core, in the order they will be needed, the slowest things that starting up uses. */
final class WarmUp extends Thread {
    private WarmUp() {
        super("netrel-warm-up");
        setDaemon(true);
    }

    static void begin() {
        new WarmUp().start();
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored")
    public void run() {
        // Felix lists the JDK's modules, formats version numbers, and searches the class path for helpers.
        Util.getClassName("");
        DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT));
        FrameworkUtil.getBundle(WarmUp.class);
        parseXml();
        Options options = new Options("warm-up", "");
        options.operands("FILE", "1", "");
        options.section("", DefaultProbabilities.PARAMETERS);
        new CommandLine(options.spec()).parseArgs("file", DefaultProbabilities.LINK_P + "=1");
        // The first record to be hashed costs far more than later ones.
        Demand.ASPECT.hashCode();
    }

    /** As Declarative Services will for each component. */
    private static void parseXml() {
        try {
            SAXParserFactory factory = SAXParserFactory.newInstance();
            factory.setNamespaceAware(true);
            byte[] xml =
                    "<?xml version=\"1.0\"?><a:a xmlns:a=\"a\"><b c=\"d\"/></a:a>".getBytes(StandardCharsets.UTF_8);
            factory.newSAXParser().parse(new ByteArrayInputStream(xml), new DefaultHandler());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            // The real parsing will say what is wrong.
        }
    }
}
