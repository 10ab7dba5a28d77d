// Convex solids in floating point, of about unit size.

/** A little above the solver's tolerance for a contact. */
const TOLERANCE = 2e-6;

/** A facet from its corners, anticlockwise from outside. */
function facetOf(corners) {
  let area = ORIGIN;
  for (let k = 2; k < corners.length; k++) {
    area = add(area, cross(subtract(corners[k - 1], corners[0]), subtract(corners[k], corners[0])));
  }
  const normal = unit(area);
  return { corners, normal, level: dot(normal, corners[0]), area: norm(area) / 2 };
}

/** The facets of a smooth solid only stand for its surface. */
function solidOf({ vertices, facets, smooth }) {
  return {
    vertices,
    facets: facets.map((cycle) => ({ ...facetOf(cycle.map((i) => vertices[i])), smooth })),
    radius: greatest(vertices, norm),
  };
}

/** How far a point lies towards a facet of a solid about the origin: 1 on its plane. A sliver has no reliable plane. */
const progress = (facet, point) => (facet.area > 1e-9 ? dot(facet.normal, point) / facet.level : -Infinity);

/** The facet through which the ray to a point leaves a solid about the origin. */
const exitFacet = (solid, point) => best(solid.facets, (facet) => progress(facet, point));

/** The part of a polygon below a plane. */
function clipPolygon(corners, normal, level) {
  const kept = [];
  corners.forEach((a, k) => {
    const b = corners[(k + 1) % corners.length];
    const [overA, overB] = [dot(normal, a) - level, dot(normal, b) - level];
    if (overA <= 0) kept.push(a);
    if (overA * overB < 0) kept.push(add(a, times(subtract(b, a), overA / (overA - overB))));
  });
  return kept;
}

/** What the translates of a solid by -shift and +shift share. The tolerance keeps the thinnest overlap visible. */
function commonPart(solid, shift) {
  const facets = [];
  for (const own of [shift, times(shift, -1)]) {
    // Only the planes that the other translate's move has brought inwards can cut this one.
    const planes = solid.facets.filter((plane) => dot(plane.normal, own) > 0);
    const levels = planes.map((plane) => plane.level - dot(plane.normal, own) + TOLERANCE);
    for (const facet of solid.facets) {
      let corners = facet.corners.map((corner) => add(corner, own));
      const middle = mean(corners);
      const reach = greatest(corners, (corner) => norm(subtract(corner, middle)));
      for (let k = 0; k < planes.length && corners.length > 2; k++) {
        const { normal } = planes[k];
        if (dot(normal, middle) + reach > levels[k]) corners = clipPolygon(corners, normal, levels[k]);
      }
      if (corners.length > 2) facets.push({ ...facetOf(corners), normal: facet.normal, smooth: facet.smooth });
    }
  }
  return { facets, vertices: facets.flatMap((facet) => facet.corners) };
}
