// A canvas that shows a picture, and turns and zooms it by mouse, touch and keyboard.

const SAVED_SIZE = 2000;
const KEY_TURN = Math.PI / 24;
const KEY_ZOOM = 1.2;

/** Paints a picture to fill a canvas of the given size in pixels. */
function render(canvas, width, height, picture, rotation, zoom, pen) {
  [canvas.width, canvas.height] = [Math.round(width), Math.round(height)];
  const context = canvas.getContext("2d");
  context.translate(width / 2, height / 2);
  context.lineJoin = "round";
  const scale = (0.49 * zoom * Math.min(width, height)) / picture.radius();
  picture.paint(context, { rotation, scale, pen, width });
}

/** Paints at the size that the canvas has on the page, unless it is hidden. */
function display(canvas, picture, rotation, zoom) {
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  if (!width || !height) return;
  const pen = Math.max(0.6, Math.sqrt(Math.min(width, height) / 450));
  const ratio = devicePixelRatio;
  render(canvas, width * ratio, height * ratio, picture, rotation, zoom, pen * ratio);
}

class Viewer {
  #pointers = new Map();
  #isDue = false;
  #zoom = 1;

  /** Viewers that share a pose, { rotation, home, viewers }, turn together. */
  constructor(canvas, picture, pose) {
    Object.assign(this, { canvas, picture, pose });
    pose.viewers.push(this);
    canvas.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      this.#pointers.set(event.pointerId, [event.clientX, event.clientY]);
    });
    addEventListener("pointermove", (event) => this.#drag(event));
    addEventListener("pointerup", (event) => this.#pointers.delete(event.pointerId));
    addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
    canvas.addEventListener("wheel", (event) => this.#scroll(event), { passive: false });
    canvas.addEventListener("keydown", (event) => this.#press(event));
    canvas.addEventListener("dblclick", () => this.#reset());
    new ResizeObserver(() => this.paint()).observe(canvas);
  }

  paint() {
    display(this.canvas, this.picture, this.pose.rotation, this.#zoom);
  }

  /** Paints once for the next frame, however many events come before it. */
  refresh() {
    if (this.#isDue) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.paint();
    });
  }

  /** Downloads the present view as a large PNG with a transparent background. */
  save(fileName) {
    const canvas = document.createElement("canvas");
    render(canvas, SAVED_SIZE, SAVED_SIZE, this.picture, this.pose.rotation, this.#zoom, SAVED_SIZE / 600);
    Object.assign(document.createElement("a"), { download: fileName, href: canvas.toDataURL("image/png") }).click();
  }

  #face(rotation) {
    this.pose.rotation = rotation;
    this.pose.viewers.forEach((viewer) => viewer.refresh());
  }

  #turn(across, down) {
    this.#face(turn(this.pose.rotation, across, down));
  }

  #magnify(factor) {
    this.#zoom = Math.min(20, Math.max(0.4, this.#zoom * factor));
    this.refresh();
  }

  #reset() {
    this.#zoom = 1;
    this.#face(this.pose.home);
  }

  #drag(event) {
    const from = this.#pointers.get(event.pointerId);
    if (!from) return;
    const to = [event.clientX, event.clientY];
    const other = [...this.#pointers.values()].find((point) => point !== from);
    this.#pointers.set(event.pointerId, to);
    if (other) {
      const gap = ([x, y]) => Math.max(1, Math.hypot(x - other[0], y - other[1]));
      this.#magnify(gap(to) / gap(from));
    } else {
      const speed = Math.PI / Math.min(this.canvas.clientWidth, this.canvas.clientHeight);
      this.#turn(speed * (to[0] - from[0]), speed * (to[1] - from[1]));
    }
  }

  #scroll(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    this.#magnify(Math.exp(-pixels / 600));
  }

  #press(event) {
    const action = {
      ArrowLeft: () => this.#turn(-KEY_TURN, 0),
      ArrowRight: () => this.#turn(KEY_TURN, 0),
      ArrowUp: () => this.#turn(0, -KEY_TURN),
      ArrowDown: () => this.#turn(0, KEY_TURN),
      "+": () => this.#magnify(KEY_ZOOM),
      "=": () => this.#magnify(KEY_ZOOM),
      "-": () => this.#magnify(1 / KEY_ZOOM),
      0: () => this.#reset(),
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
