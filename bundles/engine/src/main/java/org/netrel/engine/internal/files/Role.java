package org.netrel.engine.internal.files;

/** What an attribute or a column means. */
enum Role {
    FROM(false, true, "from source src fromnode fromnodeid fromid sourceid sourcenode"),
    TO(false, true, "to target dst tonode tonodeid toid targetid targetnode"),
    ID(true, true, "id"),
    LABEL(true, false, "label"),
    NAME(true, false, "name"),
    P(true, true, "p reliability availability probability"),
    Q(true, true, "q failure unavailability"),
    MTBF(true, true, "mtbf"),
    MTTR(true, true, "mttr"),
    COST(false, true, "cost"),
    LENGTH(false, true, "length distance dist"),
    RADIUS(true, false, "radius"),
    X(true, false, "x xlocation xcoord xcoordinate xpos"),
    Y(true, false, "y ylocation ycoord ycoordinate ypos"),
    Z(true, false, "z zlocation zcoord zcoordinate zpos"),
    LAT(true, false, "lat latitude"),
    LON(true, false, "lon longitude lng long"),
    GROUP(true, true, "group"),
    EXISTING(false, true, "existing"),
    SENSOR(true, false, "sensor"),
    RELAY(true, false, "relay"),
    SINK(true, false, "sink"),
    OTHER(true, true, "");

    private final boolean ofNodes;
    private final boolean ofLinks;
    private final String names;

    Role(boolean ofNodes, boolean ofLinks, String names) {
        this.ofNodes = ofNodes;
        this.ofLinks = ofLinks;
        this.names = " " + names + " ";
    }

    /** The role of a name made of lower-case letters alone. */
    static Role named(String name, boolean ofNode) {
        String word = " " + name + " ";
        for (Role role : values()) {
            if ((ofNode ? role.ofNodes : role.ofLinks) && role.names.contains(word)) {
                return role;
            }
        }
        return OTHER;
    }

    boolean givesProbability() {
        return this == P || this == Q || this == MTBF || this == MTTR;
    }

    boolean givesPosition() {
        return this == X || this == Y || this == Z || this == LAT || this == LON;
    }

    boolean isNumber() {
        return givesProbability() || givesPosition() || this == COST || this == LENGTH || this == RADIUS;
    }

    /** What turns a value in this unit into a fraction, hours or kilometres; NaN if the unit does not suit. */
    double factor(String unit) {
        return switch (this) {
            case P, Q -> unit.equals("%") || unit.equals("percent") || unit.equals("pct") ? 0.01 : Double.NaN;
            case MTBF, MTTR ->
                switch (unit) {
                    case "min", "minutes" -> 1.0 / 60;
                    case "h", "hr", "hrs", "hours" -> 1;
                    case "d", "days" -> 24;
                    case "y", "yr", "years" -> Lengths.HOURS_PER_YEAR;
                    default -> Double.NaN;
                };
            case LENGTH ->
                switch (unit) {
                    case "km" -> 1;
                    case "m" -> 0.001;
                    case "mi", "miles" -> 1.609344;
                    case "ft", "feet" -> 0.0003048;
                    default -> Double.NaN;
                };
            default -> Double.NaN;
        };
    }
}
