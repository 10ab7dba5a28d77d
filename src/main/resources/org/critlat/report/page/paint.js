// Drawing solids on a 2D canvas, in parallel projection. A camera is { rotation, scale, pen, width }: the last three
// are the pixels in a unit of length, in a thin line and across the canvas.

const GOLD = [243, 176, 52];
const GREY = [205, 210, 217];
const RED = [222, 58, 46];
const INK = [28, 39, 51];
/** One for each opposite pair of neighbours. */
const BLUES = [
  [86, 152, 214], [92, 190, 190], [136, 156, 224], [128, 196, 232], [74, 164, 180], [164, 182, 232], [134, 204, 184],
];

const LIGHT = unit([-0.45, 0.7, 0.6]);
const SHADES = 96;

const css = (colour, alpha = 1) => `rgba(${colour.map(Math.round)},${alpha})`;
const mix = (a, b, part) => add(times(a, 1 - part), times(b, part));

/** A colour in a light from 0 to 1. Shadows lean to blue, and highlights to white. */
function lit(colour, light) {
  const full = 0.8;
  if (light > full) return mix(colour, [255, 255, 255], (0.4 * (light - full)) / (1 - full));
  return mix([colour[0] * 0.42, colour[1] * 0.42, colour[2] * 0.54], colour, light / full);
}

function project(camera, point) {
  return [camera.scale * dot(camera.rotation[0], point), -camera.scale * dot(camera.rotation[1], point)];
}

function trace(path, points) {
  points.forEach(([x, y], k) => (k ? path.lineTo(x, y) : path.moveTo(x, y)));
  path.lineTo(...points[0]);
  return path;
}

/** The paths of the facets that face the eye (side 1) or away (-1), joined by shade. All translates share them. */
function sketch(camera, facets, side = 1) {
  const shades = new Map();
  const edges = new Path2D();
  let area = 0;
  let count = 0;
  for (const facet of facets) {
    const normal = times(rotate(camera.rotation, facet.normal), side);
    if (normal[2] <= 0) continue;
    const shade = Math.round((SHADES * (1 + dot(normal, LIGHT))) / 2);
    if (!shades.has(shade)) shades.set(shade, new Path2D());
    const corners = facet.corners.map((corner) => project(camera, corner));
    trace(shades.get(shade), corners);
    trace(edges, corners);
    area += facet.area;
    count++;
  }
  // Edges fade as facets shrink, or a fine mesh would turn black.
  const facetSize = (camera.scale * Math.sqrt(area / (count || 1))) / camera.pen;
  const edgeStrength = facets[0]?.smooth ? Math.min(0.3, facetSize / 60) : Math.min(1, facetSize / 20);
  return { shades, edges, edgeStrength };
}

const silhouette = (camera, solid) => outlineOf(solid.vertices.map((vertex) => project(camera, vertex)));

/** No facet gets less than the ambient light. */
function fillFacets(context, { shades }, colour, alpha = 1, ambient = 0) {
  for (const [shade, path] of shades) {
    context.fillStyle = css(lit(colour, ambient + ((1 - ambient) * shade) / SHADES), alpha);
    context.fill(path);
  }
}

function stroke(context, path, style, width) {
  context.strokeStyle = style;
  context.lineWidth = width;
  context.stroke(path);
}

function strokeEdges(context, camera, drawing, colour, alpha) {
  if (drawing.edgeStrength < 0.2) return;
  stroke(context, drawing.edges, css(mix(colour, INK, 0.7), alpha * drawing.edgeStrength), camera.pen * 0.8);
}

function paintSolid(context, camera, drawing, outline, colour) {
  // The undercoat fills the seams that smoothing leaves between facets.
  context.fillStyle = css(lit(colour, 0.7));
  context.fill(outline);
  fillFacets(context, drawing, colour);
  strokeEdges(context, camera, drawing, colour, 0.45);
  stroke(context, outline, css(mix(colour, INK, 0.75), 0.9), camera.pen);
}

function paintGlass(context, camera, drawing, outline, colour, alpha) {
  fillFacets(context, drawing, colour, alpha);
  strokeEdges(context, camera, drawing, colour, 0.15 + alpha / 2);
  stroke(context, outline, css(mix(colour, INK, 0.6), 0.35 + alpha), camera.pen);
}

/** Paints with the origin moved to a point of space. */
function paintAt(context, camera, point, paint) {
  context.save();
  context.translate(...project(camera, point));
  paint();
  context.restore();
}

function circle([x, y], radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}
