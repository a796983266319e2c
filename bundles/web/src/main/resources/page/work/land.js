import { boxOf } from '../layout.js';
import { northing } from '../plan.js';

/** @import { Point } from '../layout.js' */
/** @import { Land } from '../map-paint.js' */
/** @typedef {{ type: 'Polygon', coordinates: Point[][] } | { type: 'MultiPolygon', coordinates: Point[][][] }} Geometry */

/** @type {Promise<Land[]> | undefined} */
let land;

/** The outlines of the Earth's land, in the map's plane. A map does without them if they cannot be had. */
export function loadLand() {
  land ??= fetch('vendor/world/world.json')
    .then((response) => response.json())
    .then((/** @type {{ features: { geometry: Geometry }[] }} */ { features }) =>
      features
        .flatMap(({ geometry }) => (geometry.type === 'Polygon' ? geometry.coordinates : geometry.coordinates.flat()))
        .map((points) => points.map(([longitude, latitude]) => /** @type {Point} */ ([longitude, northing(latitude)])))
        .map((ring) => ({ ring, ...boxOf(ring) })),
    )
    .catch(() => []);
  return land;
}
