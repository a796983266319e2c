package org.netrel.format.geojson.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.netrel.api.InputException;
import org.netrel.api.Names;
import org.netrel.kernel.map.Shape;
import org.netrel.kernel.map.Surface;
import org.netrel.kernel.map.Wkt;

/** Turns the coordinates of a named system into longitude and latitude on WGS 84, with Proj4J. */
final class Projection {
    /** In a short name, a URN or a URL; of a compound system, the first part. */
    private static final Pattern CODE =
            Pattern.compile("(?i)(?:^|(?:EPSG|ESRI)(?:[:/][\\d.]{0,9})?[:/])(\\d{4,6})(?![\\d.:])");

    private static final Pattern PLAIN_DEGREES = Pattern.compile("(?i).*(CRS:?84h?|WGS ?84|[:/](4326|4979))|4326");
    /** The definitions with which Proj4J 1.4 is kilometres from PROJ. */
    private static final Pattern MISCOMPUTED =
            Pattern.compile("\\+proj=poly|\\+proj=merc .*\\+lat_ts=-?[1-9]|\\+units=link"
                    + "|\\+proj=omerc .*\\+to_meter|\\+proj=cass .*\\+pm=|\\+proj=longlat .*\\+pm=(paris|2\\.3)");
    /** Web Mercator's unofficial codes. */
    private static final Map<String, String> ALIASES = Map.of("900913", "3857", "102100", "3857", "102113", "3857");
    /** Higher codes are Esri's, whatever authority a file names. */
    private static final int LAST_EPSG_CODE = 32_767;
    /** A straight line of a projection bends in degrees, by a few centimetres over this many. */
    private static final double STRAIGHT_DEGREES = 0.01;

    private static final int MOST_STEPS = 100;
    /** A point that does not come back to within this many units is beyond where the projection holds. */
    private static final double ROUND_TRIP = 5;

    private static final String REMEDY =
            "Convert the file with `ogr2ogr -f GeoJSON -t_srs EPSG:4326 degrees.geojson FILE`,"
                    + " or name its system with " + GeoJsonFormat.CRS
                    + ", or keep its x and y with --coordinates plane and --length-unit.";

    private final String name;
    private final CoordinateTransform toDegrees;
    private final CoordinateTransform back;
    private final boolean projected;

    /** @throws InputException if the system is unknown */
    Projection(String name) {
        this.name = name;
        Matcher code = CODE.matcher(name.strip());
        if (!code.find()) {
            throw unknown();
        }
        try {
            CRSFactory systems = new CRSFactory();
            String number = ALIASES.getOrDefault(code.group(1), code.group(1));
            CoordinateReferenceSystem system =
                    systems.createFromName((Integer.parseInt(number) > LAST_EPSG_CODE ? "ESRI:" : "EPSG:") + number);
            if (MISCOMPUTED.matcher(system.getParameterString()).find()) {
                throw unknown();
            }
            CoordinateReferenceSystem degrees = systems.createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
            toDegrees = new CoordinateTransformFactory().createTransform(system, degrees);
            back = new CoordinateTransformFactory().createTransform(degrees, system);
            projected = !system.isGeographic();
        } catch (Proj4jException | IllegalStateException e) {
            throw unknown();
        }
    }

    /** Whether a system is that of RFC 7946. GeoJSON has the longitude first, whatever the system says. */
    static boolean isPlainDegrees(String name) {
        return PLAIN_DEGREES.matcher(name).matches();
    }

    private InputException unknown() {
        return new InputException(
                "the coordinate system " + Names.quote(name) + " is not one that netrel can convert", REMEDY);
    }

    String toDegrees(String geometry) {
        Shape shape = Wkt.parse(geometry);
        return Wkt.of(new Shape(toDegrees(shape.points()), toDegrees(shape.lines()), toDegrees(shape.rings())));
    }

    private List<double[]> toDegrees(List<double[]> parts) {
        return parts.stream().map(this::toDegrees).toList();
    }

    private double[] toDegrees(double[] xy) {
        DoubleStream.Builder degrees = DoubleStream.builder();
        ProjCoordinate last = checked(xy[0], xy[1]);
        add(last, degrees);
        for (int i = 2; i < xy.length; i += 2) {
            ProjCoordinate next = point(xy[i], xy[i + 1]);
            double span = Math.hypot(Surface.EARTH.east(last.x, next.x), next.y - last.y);
            int steps = projected ? (int) Math.min(MOST_STEPS, span / STRAIGHT_DEGREES) + 1 : 1;
            for (int step = 1; step < steps; step++) {
                double share = (double) step / steps;
                add(
                        point(xy[i - 2] + share * (xy[i] - xy[i - 2]), xy[i - 1] + share * (xy[i + 1] - xy[i - 1])),
                        degrees);
            }
            add(next, degrees);
            last = next;
        }
        return degrees.build().toArray();
    }

    private static void add(ProjCoordinate point, DoubleStream.Builder degrees) {
        degrees.add(Surface.EARTH.tidy(point.x)).add(Surface.EARTH.tidy(point.y));
    }

    private ProjCoordinate checked(double x, double y) {
        ProjCoordinate point = point(x, y);
        ProjCoordinate again = transformed(back, point);
        if (projected && !(Math.hypot(again.x - x, again.y - y) <= ROUND_TRIP)) {
            throw outside(x, y);
        }
        return point;
    }

    private ProjCoordinate point(double x, double y) {
        ProjCoordinate point = transformed(toDegrees, new ProjCoordinate(x, y));
        if (!Double.isFinite(point.x + point.y)
                || !Surface.EARTH.holds(point.x, point.y)
                || !(projected || Surface.EARTH.holds(x, y))) {
            throw outside(x, y);
        }
        return point;
    }

    private static ProjCoordinate transformed(CoordinateTransform transform, ProjCoordinate point) {
        try {
            return transform.transform(point, new ProjCoordinate());
        } catch (Proj4jException | IllegalStateException e) {
            return new ProjCoordinate(Double.NaN, Double.NaN);
        }
    }

    private InputException outside(double x, double y) {
        return new InputException(
                "the point " + Wkt.coordinate(x) + ", " + Wkt.coordinate(y) + " cannot be placed on the Earth by "
                        + Names.quote(name),
                REMEDY);
    }
}
