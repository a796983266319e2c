package org.netrel.format.gml.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The character entities of GML strings: numbers, and the HTML names of ISO 8859-1. */
final class Entities {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,6});");
    private static final Map<String, Character> MARKUP =
            Map.of("amp", '&', "lt", '<', "gt", '>', "quot", '"', "apos", '\'');
    private static final int FIRST_LATIN = 160;
    private static final List<String> LATIN =
            List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo"
                            + " not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12"
                            + " frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave"
                            + " Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml"
                            + " Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml"
                            + " igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute"
                            + " ucirc uuml yacute thorn yuml")
                    .split(" "));

    private Entities() {}

    /** Real files also hold bare ampersands, so what is no entity stays as it is. */
    static String decode(String text) {
        return ENTITY.matcher(text).replaceAll(match -> {
            int code = code(match.group(1));
            return Matcher.quoteReplacement(
                    Character.isValidCodePoint(code) ? Character.toString(code) : match.group());
        });
    }

    private static int code(String name) {
        if (name.startsWith("#")) {
            boolean hex = !Character.isDigit(name.charAt(1));
            return Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
        }
        Character markup = MARKUP.get(name);
        if (markup != null) {
            return markup;
        }
        return LATIN.contains(name) ? FIRST_LATIN + LATIN.indexOf(name) : -1;
    }

    /** The text in printable ASCII, fit to stand between quotes. */
    static String encode(String text) {
        StringBuilder encoded = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if (c < ' ' || c > '~' || c == '"' || c == '&') {
                encoded.append("&#").append(c).append(';');
            } else {
                encoded.append((char) c);
            }
        });
        return encoded.toString();
    }
}
