// This file draws the plan of a network, in which both the colour and the line of a pipe show its verdict.
import { create, find } from "./dom.js";
import { Viewport, colour, formatNumber, roundStep } from "./viewport.js";

// The width and the dashes of a line, by verdict.
const LINES = { fail: [4, []], unknown: [2, [6, 5]], warn: [3, [0.5, 6]], waived: [2.5, [9, 4, 1, 4]], pass: [1.5, []], not_applicable: [1, []] };
const MARGIN = 28; // px
const REACH = 12; // px. A click selects the nearest element within this distance.
const NODE_REACH = 6; // px. A click this near to a visible node means the node, and not the pipes that meet there.
const MAX_DETAILED = 300; // With more pipes in view, there is no room for names, arrows or ordinary nodes.
const READABLE_LENGTH = 70; // px. A pipe that is selected elsewhere is enlarged to at least this length.
const PRESSURE_BANDS = 5;

export class Plan {
  constructor(explorer, networks) {
    const element = find(".plan", explorer.element);
    const member = (address) => ({ address, ...explorer.locate(address) });
    Object.assign(this, { explorer, networks, nodes: [], links: [], path: [] });
    for (const { nodes, links, ends, x, y, levels, pressures } of networks) {
      const points = nodes.map((address, index) => ({ ...member(address), x: x[index], y: y[index], band: pressures?.bands[index] }));
      this.nodes = this.nodes.concat(points.filter((node) => node.x !== null && node.y !== null));
      this.links = this.links.concat(links.map((address, index) => ({ ...member(address), ends: ends[index].map((end) => points[end]), isDirected: Boolean(levels) })));
    }
    this.viewport = new Viewport(find("canvas", element), explorer.state.plan, { draw: (context) => this.draw(context), click: (...place) => this.click(...place) });
    find(".tools", element).addEventListener("click", ({ target: { dataset } }) => {
      if (dataset.zoom === "all") this.fit(this.nodes);
      else if (dataset.zoom) this.viewport.zoom(dataset.zoom === "in" ? 2 : 0.5);
    });
    const present = explorer.data.verdicts.filter((_, rank) => this.links.some(({ table, row }) => table.ranks[row] === rank));
    find(".legend", element).append(networks[0].caption, ...present.map(([verdict, label]) => create("span", { class: `key ${verdict}` }, label)));
    const box = find(".pressures input", element);
    if (box) box.checked = Boolean(explorer.state.byPressure);
    box?.addEventListener("change", () => {
      explorer.state.byPressure = box.checked;
      this.viewport.redraw();
    });
    if (!explorer.state.plan.scale) this.fit(this.nodes);
  }

  // Show all of these nodes, without coming closer than `maxScale`.
  fit(nodes, maxScale = Infinity) {
    const range = (axis) => nodes.reduce(([low, high], node) => [Math.min(low, node[axis]), Math.max(high, node[axis])], [Infinity, -Infinity]);
    const [[left, right], [bottom, top], [width, height]] = [range("x"), range("y"), this.viewport.size];
    const scale = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (top - bottom), maxScale);
    Object.assign(this.viewport.view, { x: (left + right) / 2, y: (bottom + top) / 2, scale: Number.isFinite(scale) && scale > 0 ? scale : 1 });
    this.viewport.redraw();
  }

  // Return the scale at which a typical one of these pipes is long enough to read.
  readableScale(links) {
    const lengths = links.map(({ ends: [start, end] }) => Math.hypot(start.x - end.x, start.y - end.y)).filter(Boolean);
    return READABLE_LENGTH / (lengths.sort((first, second) => first - second)[lengths.length >> 1] ?? 1);
  }

  refresh({ reveal }) {
    const matches = ({ table, row }) => table.matches[row];
    const nodes = [...this.nodes.filter(matches), ...this.links.filter(matches).flatMap((link) => link.ends)];
    const { search, filter } = this.explorer.state;
    if (reveal && (search || filter) && nodes.length) this.fit(nodes, 2 * this.readableScale(this.links));
    this.viewport.redraw();
  }

  select(address, { reveal }) {
    const { view, size, projection } = this.viewport;
    this.selected = [...this.links, ...this.nodes].find((member) => member.address === address);
    if (reveal && this.selected) {
      const nodes = this.selected.ends ?? [this.selected];
      const isInView = nodes.every(({ x, y }) => projection(x, y).every((value, axis) => value > 0 && value < size[axis]));
      const readable = this.readableScale(this.links);
      if (!isInView || view.scale < readable / 4) this.fit(nodes, Math.max(view.scale, readable));
    }
    this.viewport.redraw();
  }

  // Mark the pipes that the profile shows. They are numbered as in the first network.
  showPath(path = []) {
    this.path = path.map((index) => this.links[index]);
  }

  click(left, top) {
    const { projection } = this.viewport;
    const nearest = (members, distanceOf, reach) =>
      members.reduce((best, member) => (distanceOf(member) < best.distance ? { member, distance: distanceOf(member) } : best), { distance: reach }).member;
    const toNode = (node) => Math.hypot(projection(node.x, node.y)[0] - left, projection(node.x, node.y)[1] - top);
    const toLink = (link) => distanceToSegment([left, top], ...link.ends.map(({ x, y }) => projection(x, y)));
    const found = nearest(this.drawnNodes ?? [], toNode, NODE_REACH) ?? nearest(this.links, toLink, REACH);
    if (found) this.explorer.select(found.address, { from: "plan" });
  }

  draw(context) {
    const { viewport, explorer } = this;
    const { projection, size } = viewport;
    const place = ({ x, y }) => projection(x, y);
    const line = (link) => link.ends.map(place);
    const isInView = (places) => size.every((extent, axis) => places.some((at) => at[axis] > 0) && places.some((at) => at[axis] < extent));
    const links = this.links.filter((link) => isInView(line(link)));
    const isDetailed = links.length <= MAX_DETAILED;
    const matches = ({ table, row }) => table.matches[row];
    viewport.stroke(this.path.map(line), colour("path"), 9);
    if (this.selected) viewport.stroke([(this.selected.ends ?? [this.selected, this.selected]).map(place)], colour("selected"), this.selected.ends ? 14 : 20);
    viewport.stroke(links.filter((link) => !matches(link)).map(line), colour("left-out"), 1);
    for (const [rank, [verdict]] of [...explorer.data.verdicts.entries()].reverse()) {
      const [width, dash] = LINES[verdict];
      const chosen = links.filter((link) => matches(link) && link.table.ranks[link.row] === rank);
      viewport.stroke(chosen.map(line), colour(verdict), isDetailed ? width : verdict === "fail" ? 3 : 1, isDetailed ? dash : []);
      if (isDetailed) viewport.stroke(chosen.filter((link) => link.isDirected).map((link) => arrow(...line(link))), colour(verdict), 1.5);
    }
    const hasProblem = (node) => matches(node) && node.table.ranks[node.row] < explorer.passRank;
    const inView = this.nodes.filter((node) => (isDetailed || hasProblem(node)) && isInView([place(node)]));
    // Thousands of dots would hide the pipes, so only the failures are drawn unless a filter asks for the others.
    const isCrowded = !isDetailed && inView.length > MAX_DETAILED && !explorer.data.causes[explorer.state.filter];
    const nodes = isCrowded ? inView.filter(({ table, row }) => explorer.data.verdicts[table.ranks[row]][0] === "fail") : inView;
    this.drawnNodes = isDetailed || nodes.length <= MAX_DETAILED ? nodes : [];
    for (const [rank, [verdict]] of [...explorer.data.verdicts.entries()].reverse()) {
      const dots = nodes.filter((node) => node.table.ranks[node.row] === rank).map((node) => dot(place(node)));
      const [isProblem, diameter] = [rank < explorer.passRank, this.drawnNodes.length ? 7 : 3];
      viewport.stroke(dots, colour(isProblem ? verdict : "ink"), diameter * (isProblem ? 1.4 : 1));
      if (this.drawnNodes.length) viewport.stroke(dots, "#fff", 4);
    }
    if (explorer.state.byPressure) this.drawPressures(this.nodes.filter((node) => isInView([place(node)])), place);
    this.drawNames(context, [this.selected, ...(isDetailed ? [...links, ...nodes] : [])].filter(Boolean), place);
    if (this.networks[0].isInMetres) this.drawScale(context);
  }

  // Draw a dot in the colour of each node's band of pressure. The lowest pressures are the largest, and go on top.
  drawPressures(nodes, place) {
    for (let band = PRESSURE_BANDS - 1; band >= 0; band--) {
      const dots = nodes.filter((node) => node.band === band).map((node) => dot(place(node)));
      const diameter = (nodes.length > MAX_DETAILED ? 0.4 : 1) * (18 - 2 * band);
      this.viewport.stroke(dots, colour("ink"), diameter + 1);
      this.viewport.stroke(dots, colour(`band-${band}`), diameter);
    }
  }

  // Write each name beside its element, unless an earlier name is in the way.
  drawNames(context, members, place) {
    const taken = [];
    Object.assign(context, { strokeStyle: "#fff", lineWidth: 3 });
    for (const member of members) {
      const [start, end = start] = (member.ends ?? [member]).map(place);
      const name = member.table.ids[member.row];
      const [left, top, width] = [(start[0] + end[0]) / 2 + 6, (start[1] + end[1]) / 2 - 7, context.measureText(name).width + 4];
      if (taken.some((box) => left < box.left + box.width && box.left < left + width && Math.abs(box.top - top) < 13)) continue;
      taken.push({ left, top, width });
      context.fillStyle = member.ends ? "#1c2530" : "#586574";
      context.strokeText(name, left, top);
      context.fillText(name, left, top);
    }
  }

  drawScale(context) {
    const [{ symbol, size }, { scale }, bottom] = [this.explorer.data.length, this.viewport.view, this.viewport.size[1] - 10];
    const length = roundStep(50 / scale / size);
    this.viewport.stroke([[[10, bottom], [10 + length * size * scale, bottom]]], colour("ink"), 2);
    context.fillStyle = colour("ink");
    context.fillText(`${formatNumber(length)} ${symbol}`, 10, bottom - 5);
  }
}

// Return a line so short that its round ends draw a dot.
const dot = (place) => [place, place.map((value) => value + 0.01)];

// Return the two strokes of an arrowhead halfway along a line, or nothing if the line is too short for one.
function arrow([startX, startY], [endX, endY]) {
  const length = Math.hypot(endX - startX, endY - startY);
  const [along, across, x, y] = [(6 * (endX - startX)) / length, (6 * (endY - startY)) / length, (startX + endX) / 2, (startY + endY) / 2];
  return length < 30 ? [] : [[x - along - across, y - across + along], [x, y], [x - along + across, y - across - along]];
}

function distanceToSegment([x, y], [startX, startY], [endX, endY]) {
  const [right, down] = [endX - startX, endY - startY];
  const share = Math.max(0, Math.min(1, ((x - startX) * right + (y - startY) * down) / (right ** 2 + down ** 2) || 0));
  return Math.hypot(x - startX - share * right, y - startY - share * down);
}
