// The first picture: the polytope among its neighbours, or colliding with one. A picture has a radius, which the
// viewer fits to the canvas, and paints itself about the origin.

/** The factor on the lattice when the slider is at its end. */
const WIDEST_SPREAD = 2.6;

/** More neighbours than this hide the central body from every side. */
const CROWD = 18;

const spreadFactor = ({ spread }) => 1 + (WIDEST_SPREAD - 1) * spread;

/** How the picture of a packing differs from the packing. */
function explodedCaption(settings) {
  const factor = Number(spreadFactor(settings).toFixed(2));
  const apart = factor > 1 ? `Exploded view: the bodies are drawn ${factor} times as far apart as they are.` : "";
  return `${apart} ${settings.open ? "Those in front are transparent." : ""}`.trim();
}

/** The lattice points of a scene. Opposite ones share a colour. */
function neighboursOf(scene) {
  const pairs = [];
  const touching = scene.touching.map((point) => {
    let pair = pairs.findIndex((at) => norm(add(at, point.at)) < TOLERANCE);
    if (pair < 0) pair = pairs.push(point.at) - 1;
    return { ...point, colour: BLUES[pair % BLUES.length], touches: true };
  });
  return [...touching, ...scene.apart.map((point) => ({ ...point, colour: GREY, touches: false }))];
}

/**
 * A view in which the bodies hide each other little, and the central one least. No large facet should be seen edge-on,
 * nor fill the silhouette, which would look flat.
 */
function clearestView(scene) {
  const points = [ORIGIN, ...[...scene.touching, ...scene.apart, ...scene.colliding].map((point) => point.at)];
  const pairs = points.flatMap((a, i) =>
    points.slice(0, i).map((b, j) => ({ direction: unit(subtract(a, b)), weight: j === 0 ? 2.5 : 1 })));
  const large = [...scene.polytope.facets].sort((a, b) => b.area - a.area).slice(0, 12);
  return bestView(([, , eye]) => {
    let hidden = 0;
    for (const { direction, weight } of pairs) {
      const apart = Math.sqrt(Math.max(0, 1 - dot(direction, eye) ** 2));
      hidden += (weight * Math.max(0, 0.7 - apart)) ** 3 + 0.2 * Math.max(0, 0.22 - apart) ** 0.5;
    }
    const flattest = -greatest(large, (facet) => -Math.abs(dot(facet.normal, eye)));
    const seen = large.map((facet) => facet.area * Math.max(0, dot(facet.normal, eye)));
    const dominance = Math.max(...seen) / (seen.reduce((a, b) => a + b) || 1);
    return Math.min(flattest, 0.2) - hidden - 6 * Math.max(0, dominance - 0.55);
  });
}

/**
 * For each body, those that hide part of it. The facet of P - P between two translates gives a plane that separates
 * them, and the one on the eye's side of it is in front wherever their silhouettes meet.
 */
function occluders(camera, centres, separators, outline) {
  const sides = outline.map(([x, y], k) => {
    const [nextX, nextY] = outline[(k + 1) % outline.length];
    const height = (point) => (nextY - y) * point[0] - (nextX - x) * point[1];
    return { height, width: greatest(outline, height) + greatest(outline, (point) => -height(point)) };
  });
  return centres.map((own, i) =>
    [...centres.keys()].filter((j) => {
      if (j === i || dot(separators[i][j], camera.rotation[2]) <= 0) return false;
      const offset = project(camera, subtract(centres[j], own));
      return sides.every((side) => Math.abs(side.height(offset)) <= side.width);
    }));
}

/** Back to front. Bodies can hide each other in a cycle; then one comes late, and lists those it must not cover. */
function paintingOrder(inFront) {
  const order = [];
  const waiting = new Set(inFront.keys());
  while (waiting.size) {
    const next = best([...waiting], (i) => -[...waiting].filter((j) => inFront[j].includes(i)).length);
    waiting.delete(next);
    order.push({ body: next, spared: inFront[next].filter((j) => !waiting.has(j)) });
  }
  return order;
}

function clipOutside(context, outline, [x, y]) {
  const path = trace(new Path2D(), outline.map((point) => [point[0] + x, point[1] + y]));
  path.rect(-1e5, -1e5, 2e5, 2e5);
  context.clip(path, "evenodd");
}

/** A soft dark rim on whatever is already painted behind a body, as a cue of depth. */
function paintShadow(context, outline, size) {
  context.globalCompositeOperation = "source-atop";
  for (let step = 1; step <= 6; step++) stroke(context, outline, css(INK, 0.035), (size * step) / 6);
  context.globalCompositeOperation = "source-over";
}

/** settings.spread runs from 0 to 1; settings.open turns the neighbours in front to glass. */
function packingPicture(scene, settings) {
  const bodies = [{ at: ORIGIN, colour: GOLD }, ...neighboursOf(scene)];
  const separators = bodies.map((a) => bodies.map((b) => exitFacet(scene.difference, subtract(b.at, a.at)).normal));
  return {
    radius: () => spreadFactor(settings) * greatest(bodies, (body) => norm(body.at)) + scene.polytope.radius,
    paint(context, camera) {
      const centres = bodies.map((body) => times(body.at, spreadFactor(settings)));
      const drawing = sketch(camera, scene.polytope.facets);
      const corners = silhouette(camera, scene.polytope);
      const outline = trace(new Path2D(), corners);
      const isGlass = (i) => settings.open && dot(unit(centres[i]), camera.rotation[2]) > 0.2;
      for (const { body, spared } of paintingOrder(occluders(camera, centres, separators, corners))) {
        paintAt(context, camera, centres[body], () => {
          if (isGlass(body)) return paintGlass(context, camera, drawing, outline, bodies[body].colour, 0.06);
          for (const other of spared.filter((i) => !isGlass(i))) {
            clipOutside(context, corners, project(camera, subtract(centres[other], centres[body])));
          }
          paintShadow(context, outline, 0.3 * camera.scale * scene.polytope.radius);
          paintSolid(context, camera, drawing, outline, bodies[body].colour);
        });
      }
    },
  };
}

/** Two bodies of glass about their common part, which shrinks as the slider draws them apart. */
function collisionPicture(scene, settings) {
  const { polytope } = scene;
  const half = times(scene.colliding[0].at, 0.5);
  const away = norm(half) > 0 ? unit(half) : [1, 0, 0];
  const shift = () => add(half, times(away, polytope.radius * settings.spread));
  let common = null;
  return {
    radius: () => norm(shift()) + polytope.radius,
    paint(context, camera) {
      const outline = trace(new Path2D(), silhouette(camera, polytope));
      const [back, front] = [-1, 1].map((side) => sketch(camera, polytope.facets, side));
      const bodies = [{ at: times(shift(), -1), colour: GOLD }, { at: shift(), colour: BLUES[0] }];
      if (dot(away, camera.rotation[2]) < 0) bodies.reverse();
      const paintBoth = (drawing, alpha) => bodies.forEach(({ at, colour }) =>
        paintAt(context, camera, at, () => paintGlass(context, camera, drawing, outline, colour, alpha)));
      paintBoth(back, 0.12);
      paintBoth(front, 0.4);
      if (common?.spread !== settings.spread) common = { ...commonPart(polytope, shift()), spread: settings.spread };
      if (!common.vertices.length) return;
      const corners = silhouette(camera, common);
      const middle = project(camera, mean(common.vertices));
      if (corners.length) {
        const rim = trace(new Path2D(), corners);
        paintSolid(context, camera, sketch(camera, common.facets), rim, RED);
        stroke(context, rim, css(RED), 2 * camera.pen);
      }
      const ring = 10 * camera.pen;
      if (corners.every(([x, y]) => Math.hypot(x - middle[0], y - middle[1]) < ring)) {
        stroke(context, circle(middle, 1.5 * ring), css(RED), 2.5 * camera.pen);
      }
    },
  };
}
