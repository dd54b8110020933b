// This file gives a canvas a view that is moved by dragging, and zoomed with the wheel, the buttons or the keyboard.
const CLICK_TOLERANCE = 4; // px. A pointer that has moved further is dragging.
const KEY_STEP = 60; // px
const PANS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const ZOOMS = { "+": 1.5, "=": 1.5, "-": 1 / 1.5 };

// Return the value of one of the style sheet's colours.
export const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

// Return a step of 1, 2 or 5 times a power of ten that is at least `least`.
export function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * [1, 2, 5, 10].find((factor) => factor * power >= least);
}

export const formatNumber = (value) => value.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 2, useGrouping: false });

export class Viewport {
  // `view` holds the point at the centre (`x`, `y`) and the pixels per unit (`scale`). It outlives this object.
  constructor(canvas, view, { draw, click }) {
    Object.assign(this, { canvas, view, draw, context: canvas.getContext("2d") });
    new ResizeObserver(() => this.redraw()).observe(canvas);
    let drag;
    canvas.addEventListener("pointerdown", ({ pointerId, clientX, clientY }) => {
      drag = { clientX, clientY, travelled: 0 };
      canvas.setPointerCapture(pointerId);
    });
    canvas.addEventListener("pointermove", ({ clientX, clientY }) => {
      if (!drag) return;
      const [right, down] = [clientX - drag.clientX, clientY - drag.clientY];
      drag = { clientX, clientY, travelled: drag.travelled + Math.hypot(right, down) };
      this.pan(right, down);
    });
    canvas.addEventListener("pointerup", ({ offsetX, offsetY }) => drag?.travelled < CLICK_TOLERANCE && click(offsetX, offsetY));
    canvas.addEventListener("lostpointercapture", () => (drag = null));
    canvas.addEventListener("wheel", (event) => {
      // The wheel scrolls the page past a drawing that has not been clicked.
      if (document.activeElement !== canvas && !event.ctrlKey) return;
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.25 : 0.8, event.offsetX, event.offsetY);
    });
    canvas.addEventListener("keydown", (event) => {
      if (event.key in PANS) this.pan(...PANS[event.key].map((sign) => sign * KEY_STEP));
      else if (event.key in ZOOMS && !event.ctrlKey) this.zoom(ZOOMS[event.key]);
      else return;
      event.preventDefault();
    });
  }

  get size() {
    return [this.canvas.clientWidth, this.canvas.clientHeight];
  }

  // Return a function that gives the place of a point on the canvas.
  get projection() {
    const [{ x, y, scale }, [width, height]] = [this.view, this.size];
    return (pointX, pointY) => [(pointX - x) * scale + width / 2, (y - pointY) * scale + height / 2];
  }

  pan(right, down) {
    this.view.x -= right / this.view.scale;
    this.view.y += down / this.view.scale;
    this.redraw();
  }

  // Zoom about a place on the canvas, which stays where it is.
  zoom(factor, left = this.size[0] / 2, top = this.size[1] / 2) {
    const [right, down] = [left - this.size[0] / 2, top - this.size[1] / 2];
    this.pan(-right, -down);
    this.view.scale *= factor;
    this.pan(right, down);
  }

  // Draw at the next frame, however many times this is called before then.
  redraw() {
    this.frame ??= requestAnimationFrame(() => {
      const [width, height] = this.size;
      this.frame = null;
      if (!width) return;
      Object.assign(this.canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
      this.context.scale(devicePixelRatio, devicePixelRatio);
      Object.assign(this.context, { font: "11px system-ui, sans-serif", lineCap: "round", lineJoin: "round" });
      this.draw(this.context);
    });
  }

  // Stroke some lines, each of which is a list of places on the canvas.
  stroke(lines, strokeStyle, lineWidth, dash = []) {
    const { context } = this;
    Object.assign(context, { strokeStyle, lineWidth }).setLineDash(dash);
    context.beginPath();
    for (const line of lines) line.forEach((place, index) => (index ? context.lineTo(...place) : context.moveTo(...place)));
    context.stroke();
    context.setLineDash([]);
  }
}
