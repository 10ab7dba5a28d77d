// The second picture: P - P, as glass, with its lattice points and marked facets.

const PLAIN_FACET = [226, 233, 242];
const OPPOSITE_FACET = [252, 228, 170];

/** The facets by colour: the selection and its opposite, or without a selection all that hold a lattice point. */
function facetGroups({ difference, selected, touching }) {
  const marked = selected.length
    ? selected.map((index) => difference.facets[index])
    : difference.facets.filter((facet) => touching.some((point) => progress(facet, point.at) > 1 - TOLERANCE));
  const opposite = marked.map((own) => best(difference.facets, (facet) => -dot(facet.normal, own.normal)));
  const colourOf = (facet) => (marked.includes(facet) ? GOLD : opposite.includes(facet) ? OPPOSITE_FACET : PLAIN_FACET);
  return [PLAIN_FACET, OPPOSITE_FACET, GOLD].map((colour) => ({
    colour,
    facets: difference.facets.filter((facet) => colourOf(facet) === colour),
  }));
}

function latticePoints(scene) {
  const inside = scene.colliding.flatMap((point) => [point, { at: times(point.at, -1), label: "" }]);
  const points = [...neighboursOf(scene), ...inside.map((point) => ({ ...point, colour: RED, isInside: true }))];
  return points.map((point) => {
    const gauge = greatest(scene.difference.facets, (facet) => progress(facet, point.at));
    const facets = scene.difference.facets.filter((facet) => progress(facet, point.at) > gauge * (1 - TOLERANCE));
    return { ...point, facets };
  });
}

function paintPoint(context, camera, point, radius) {
  const disc = circle(project(camera, point.at), radius * camera.pen);
  stroke(context, disc, "#fff", 4 * camera.pen);
  context.fillStyle = css(lit(point.colour, 0.6));
  context.fill(disc);
  stroke(context, disc, css(INK), 1.2 * camera.pen);
}

/** Above its point or else below, and left out if it would cover another label. */
function paintLabels(context, camera, points) {
  const size = 12 * camera.pen;
  context.font = `${size}px system-ui, sans-serif`;
  context.textAlign = "center";
  context.textBaseline = "middle";
  const taken = [];
  for (const point of points.filter((p) => p.label)) {
    const [across, y] = project(camera, point.at);
    if (Math.abs(across) > camera.width / 2) continue;
    const width = context.measureText(point.label).width;
    const x = Math.sign(across) * Math.min(Math.abs(across), (camera.width - width - size) / 2);
    const isFree = (row) =>
      taken.every((t) => Math.abs(t.row - row) > size || Math.abs(t.x - x) > (t.width + width) / 2);
    const row = [y - 1.4 * size, y + 1.5 * size].find(isFree);
    if (row === undefined) continue;
    taken.push({ x, row, width });
    context.strokeStyle = "rgba(255,255,255,0.85)";
    context.lineWidth = 3.5 * camera.pen;
    context.strokeText(point.label, x, row);
    context.fillStyle = css(INK);
    context.fillText(point.label, x, row);
  }
}

/** settings.labels shows the coordinates of the points in front. */
function differencePicture(scene, settings) {
  const groups = facetGroups(scene);
  const points = latticePoints(scene);
  const radius = 1.06 * Math.max(scene.difference.radius, greatest(points, (point) => norm(point.at)));
  return {
    radius: () => radius,
    paint(context, camera) {
      const isInFront = (point) => point.isInside || point.facets.some((f) => dot(f.normal, camera.rotation[2]) > 0);
      const paintSide = (side, alpha) => {
        for (const { facets, colour } of groups) {
          const drawing = sketch(camera, facets, side);
          fillFacets(context, drawing, colour, alpha(colour), 0.55);
          strokeEdges(context, camera, drawing, colour, side > 0 ? 0.6 : 0.25 * drawing.edgeStrength ** 2);
        }
      };
      paintSide(-1, (colour) => (colour === PLAIN_FACET ? 0.1 : 0.35));
      for (const point of points.filter((p) => p.touches || p.isInside)) {
        const spoke = trace(new Path2D(), [[0, 0], project(camera, point.at)]);
        stroke(context, spoke, css(point.isInside ? RED : INK, 0.8), camera.pen * (point.isInside ? 3 : 1));
      }
      paintPoint(context, camera, { at: ORIGIN, colour: INK }, 3.5);
      points.filter((point) => !isInFront(point)).forEach((point) => paintPoint(context, camera, point, 5));
      paintSide(1, (colour) => (colour === PLAIN_FACET ? 0.66 : 0.88));
      stroke(context, trace(new Path2D(), silhouette(camera, scene.difference)), css(INK, 0.75), camera.pen);
      const front = points.filter(isInFront);
      front.forEach((point) => paintPoint(context, camera, point, 5.5));
      if (settings.labels) paintLabels(context, camera, front);
    },
  };
}
