// Vectors and rotations. A rotation is three rows: the screen's right, its up, and the direction to the eye.

const ORIGIN = [0, 0, 0];

const add = (a, b) => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
const subtract = (a, b) => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const times = (a, k) => [a[0] * k, a[1] * k, a[2] * k];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const norm = (a) => Math.hypot(a[0], a[1], a[2]);
const unit = (a) => times(a, 1 / (norm(a) || 1));
const mean = (points) => times(points.reduce(add, ORIGIN), 1 / points.length);
const rotate = (rotation, a) => [dot(rotation[0], a), dot(rotation[1], a), dot(rotation[2], a)];
const greatest = (items, value) => items.reduce((most, item) => Math.max(most, value(item)), -Infinity);

/** The item of the greatest score. */
function best(items, score) {
  const scores = items.map(score);
  return items[scores.indexOf(greatest(scores, (s) => s))];
}

/** The view from a direction, with another pointing up. */
function lookFrom(direction, up) {
  const eye = unit(direction);
  const right = unit(cross(up, eye));
  return [right, cross(eye, right), eye];
}

/** The view after the scene is turned to the right and down, in radians. */
function turn([right, up, eye], across, down) {
  const level = subtract(times(eye, Math.cos(across)), times(right, Math.sin(across)));
  const tilted = add(times(level, Math.cos(down)), times(up, Math.sin(down)));
  return lookFrom(tilted, subtract(times(up, Math.cos(down)), times(level, Math.sin(down))));
}

/** The upright view from somewhat above that has the greatest score. */
function bestView(score) {
  const views = [];
  for (let height = 0.2; height < 1.15; height += 0.09) {
    for (let angle = 0.05; angle < 2 * Math.PI; angle += 0.13) {
      const ring = Math.cos(height);
      views.push(lookFrom([ring * Math.cos(angle), ring * Math.sin(angle), Math.sin(height)], [0, 0, 1]));
    }
  }
  return best(views, score);
}

/** The convex hull of points of the plane, in order. */
function outlineOf(points) {
  const chain = (sorted) => {
    const kept = [];
    for (const c of sorted) {
      while (kept.length > 1) {
        const [a, b] = kept.slice(-2);
        if ((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])) break;
        kept.pop();
      }
      kept.push(c);
    }
    return kept.slice(0, -1);
  };
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [...chain(sorted), ...chain(sorted.reverse())];
}
