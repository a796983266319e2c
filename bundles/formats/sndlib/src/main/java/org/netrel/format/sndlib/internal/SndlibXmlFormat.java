package org.netrel.format.sndlib.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.netrel.api.Names;
import org.netrel.api.format.Draft;
import org.netrel.api.format.Format;
import org.netrel.api.format.Input;
import org.netrel.api.network.Network;
import org.netrel.kernel.text.NamedFormat;
import org.netrel.kernel.text.ReaderWarnings;
import org.netrel.kernel.text.Syntax;
import org.netrel.kernel.text.XmlCursor;
import org.osgi.service.component.annotations.Component;

/** SNDlib's XML. */
@Component(service = Format.class)
public final class SndlibXmlFormat extends NamedFormat {
    public SndlibXmlFormat() {
        super("sndlib-xml", "SNDlib's XML, with link costs and demands.");
    }

    @Override
    public Fit fit(String head) {
        return certainIf(XmlCursor.rootOf(head).equals("network")
                && (head.contains("sndlib") || head.contains("networkStructure")));
    }

    @Override
    public void read(Input input, Draft draft) throws IOException {
        draft.declare(Draft.Trait.LISTS_NODES);
        try (XmlCursor xml = new XmlCursor(input.text(), "network")) {
            Set<String> unread = new LinkedHashSet<>();
            readChildren(xml, draft, unread);
            ReaderWarnings.unread(draft, "element", unread);
        }
    }

    private static void readChildren(XmlCursor xml, Draft draft, Set<String> unread) throws IOException {
        InstalledLinks links = new InstalledLinks(draft);
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "networkStructure", "links", "demands" -> readChildren(xml, draft, unread);
                case "nodes" -> {
                    if (!"pixel".equals(xml.attribute("coordinatesType"))) {
                        draft.declare(Draft.Trait.MAY_BE_DEGREES);
                    }
                    readChildren(xml, draft, unread);
                }
                case "node" -> readNode(xml, draft);
                case "link" -> readLink(xml, links);
                case "demand" -> {
                    int line = xml.line();
                    Map<String, String> demand = childTexts(xml);
                    draft.demand(
                            demand.getOrDefault("source", ""),
                            demand.getOrDefault("target", ""),
                            demand.getOrDefault("demandValue", ""),
                            line);
                }
                case "meta" ->
                    xml.childText("unit").ifPresent(unit -> draft.attribute(Network.DEMAND_UNIT, Units.symbol(unit)));
                case "admissiblePaths" -> xml.skip();
                default -> {
                    unread.add("<" + xml.name() + ">");
                    xml.skip();
                }
            }
        }
        links.flush();
    }

    private static void readNode(XmlCursor xml, Draft draft) throws IOException {
        int line = xml.line();
        String id = xml.require("id");
        Map<String, String> coordinates = new HashMap<>();
        while (xml.nextChild()) {
            coordinates.putAll(childTexts(xml));
        }
        draft.node(id, coordinates, line);
    }

    private static void readLink(XmlCursor xml, InstalledLinks links) throws IOException {
        int line = xml.line();
        String id = xml.require("id");
        LinkPrices prices = new LinkPrices(line);
        String source = null;
        String target = null;
        String capacity = "0";
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "source" -> source = xml.text().strip();
                case "target" -> target = xml.text().strip();
                case "preInstalledModule" -> capacity = childTexts(xml).getOrDefault("capacity", capacity);
                case "setupCost" -> prices.setup(xml.text());
                case "additionalModules" -> {
                    while (xml.nextChild()) {
                        prices.module(childTexts(xml).getOrDefault("cost", ""));
                    }
                }
                default -> xml.skip();
            }
        }
        if (source == null || target == null) {
            throw Syntax.error(line, "the link " + Names.quote(id) + " lacks its source or its target", "Add it.");
        }
        links.add(source, target, prices.attributes(id), capacity, line);
    }

    private static Map<String, String> childTexts(XmlCursor xml) throws IOException {
        Map<String, String> texts = new HashMap<>();
        while (xml.nextChild()) {
            texts.put(xml.name(), xml.text().strip());
        }
        return texts;
    }
}
