// This file draws the long profile from the selected sewer down to its outfall.
import { create, fill, find } from "./dom.js";
import { Viewport, colour, formatNumber, roundStep } from "./viewport.js";

const MARGIN = { left: 52, right: 24, top: 16, bottom: 34 }; // px
const MAX_FITTED = 25; // A longer path opens on its first sewers, and is followed by dragging or zooming.

export class Profile {
  constructor(explorer, network) {
    const element = find(".profile", explorer.element);
    Object.assign(this, { explorer, network, levels: network.levels, legend: find(".legend", element), path: [] });
    element.hidden = !this.levels.invert[0].some((level) => level !== null);
    // Where the flow divides, the path follows the sewer that carries the most.
    this.leaving = new Map();
    network.ends.forEach(([start], link) => {
      if (!this.leaving.has(start) || this.levels.flow[link] > this.levels.flow[this.leaving.get(start)]) this.leaving.set(start, link);
    });
    this.viewport = new Viewport(find("canvas", element), explorer.state.profile, { draw: (context) => this.draw(context), click: (left) => this.click(left) });
  }

  // Return the sewers from `first` to the outfall. A loop is followed only once.
  pathFrom(first) {
    const path = new Set();
    for (let link = first; link !== undefined && !path.has(link); link = this.leaving.get(this.network.ends[link][1])) path.add(link);
    return [...path];
  }

  // Return the head of the path that has the most sewers.
  longestHead() {
    const counts = new Map();
    for (const first of this.network.ends.keys()) {
      const fresh = new Set();
      let link = first;
      for (; link !== undefined && !counts.has(link) && !fresh.has(link); link = this.leaving.get(this.network.ends[link][1])) fresh.add(link);
      [...fresh].reverse().forEach((member, index) => counts.set(member, (counts.get(link) ?? 0) + index + 1));
    }
    return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
  }

  select(address, { reveal }) {
    const { links, nodes, ends } = this.network;
    const { view } = this.viewport;
    const [link, node] = [links.indexOf(address), nodes.indexOf(address)];
    const arriving = ends.findIndex(([, end]) => end === node);
    const first = link >= 0 ? link : (this.leaving.get(node) ?? (arriving >= 0 ? arriving : undefined));
    const isMoved = !(view.first < links.length) || (reveal && first !== undefined);
    if (isMoved) view.first = first ?? this.longestHead();
    this.selected = link;
    this.lay(this.pathFrom(view.first));
    if (isMoved) this.fit();
    this.viewport.redraw();
  }

  // Give each sewer of a path its chainages, and write the caption.
  lay(path) {
    let chainage = 0;
    this.path = path;
    this.reaches = path.map((link) => ({ link, ...this.explorer.locate(this.network.links[link]), span: [chainage, (chainage += Math.max(this.levels.length[link] ?? 0, 1))] }));
    const { caption, ground, water } = this.legend.dataset;
    const keys = [create("span", { class: "key ground" }, ground), create("span", { class: "key water" }, water)];
    this.legend.replaceChildren(fill(caption, { first: this.nodeName(path[0], 0), last: this.nodeName(path.at(-1), 1) }), ...keys);
  }

  nodeName(link, end) {
    const { table, row } = this.explorer.locate(this.network.nodes[this.network.ends[link][end]]);
    return table.ids[row];
  }

  fit() {
    const [width] = this.viewport.size;
    const scale = Math.max(width - MARGIN.left - MARGIN.right, 1) / this.reaches.slice(0, MAX_FITTED).at(-1).span[1];
    Object.assign(this.viewport.view, { x: (width / 2 - MARGIN.left) / scale, y: 0, scale });
  }

  click(left) {
    const { projection } = this.viewport;
    const reach = this.reaches.find(({ span }) => projection(span[0], 0)[0] <= left && left < projection(span[1], 0)[0]);
    if (reach) this.explorer.select(this.network.links[reach.link], { from: "profile" });
  }

  draw(context) {
    const { viewport, levels, explorer } = this;
    const { projection, size: [width, height] } = viewport;
    const across = (chainage) => projection(chainage, 0)[0];
    const reaches = this.reaches.filter(({ span }) => across(span[1]) > MARGIN.left && across(span[0]) < width);
    // The levels always fill the height, whichever sewers are in view.
    const known = reaches.flatMap(({ link }) => [0, 1].flatMap((end) => this.levelsAt(link, end))).filter((level) => level !== null);
    if (!known.length) return context.fillText(this.legend.dataset.empty, MARGIN.left, height / 2);
    const [low, high] = [known.reduce((first, second) => Math.min(first, second)) - 0.2, known.reduce((first, second) => Math.max(first, second)) + 0.2];
    const up = (level) => MARGIN.top + ((high - level) / (high - low)) * (height - MARGIN.top - MARGIN.bottom);
    const line = (name, { link, span }, lift = 0) => (levels[name].some((end) => end[link] === null) ? [] : span.map((chainage, end) => [across(chainage), up(levels[name][end][link] + lift)]));
    const selected = reaches.find(({ link }) => link === this.selected);
    context.fillStyle = colour("selected-row");
    if (selected) context.fillRect(across(selected.span[0]), 0, across(selected.span[1]) - across(selected.span[0]), height);
    const [ticks, grey] = [this.ticks(low, high), colour("faint")];
    viewport.stroke(ticks.map(([level]) => [[MARGIN.left, up(level)], [width, up(level)]]), colour("rule"), 0.5);
    const shafts = ([ground, invert]) => (ground.length && invert.length ? [0, 1].map((end) => [ground[end], invert[end]]) : []);
    viewport.stroke(reaches.flatMap((reach) => shafts([line("ground", reach), line("invert", reach)])), grey, 1);
    viewport.stroke(reaches.map((reach) => line("ground", reach)), colour("ground"), 1.5);
    for (const [rank, [verdict]] of explorer.data.verdicts.entries()) {
      const outline = (reach) => [...line("invert", reach), ...line("invert", reach, levels.rise[reach.link]).reverse(), ...line("invert", reach).slice(0, 1)];
      const chosen = reaches.filter(({ table, row }) => table.ranks[row] === rank);
      viewport.stroke(chosen.map(outline), colour(rank < explorer.passRank ? verdict : "ink"), verdict === "fail" ? 2.2 : 1);
    }
    viewport.stroke(reaches.map((reach) => line("water", reach)), colour("water"), 1.2, [6, 4]);
    context.clearRect(0, 0, MARGIN.left - 8, height);
    Object.assign(context, { fillStyle: grey, textAlign: "right" });
    for (const [level, text] of ticks) context.fillText(text, MARGIN.left - 10, up(level) + 4);
    this.drawNames(context, reaches, across, height);
  }

  levelsAt(link, end) {
    const { invert, ground, water, rise } = this.levels;
    return [invert[end][link], invert[end][link] === null ? null : invert[end][link] + rise[link], ground[end][link], water[end][link]];
  }

  // Return round levels between two levels, each with its label in the unit that the page shows.
  ticks(low, high) {
    const { size, symbol } = this.explorer.data.length;
    const step = roundStep((high - low) / size / 5);
    const first = Math.ceil(low / size / step);
    const values = Array.from({ length: Math.floor(high / size / step) - first + 1 }, (_, index) => (first + index) * step);
    return values.map((value) => [value * size, `${formatNumber(value)} ${symbol}`]);
  }

  // Write the names of the sewers in one row and those of the nodes in another, wherever there is room.
  drawNames(context, reaches, across, height) {
    const writeRow = (labels, top) => {
      let free = 0;
      for (const [text, centre] of labels) {
        const half = context.measureText(text).width / 2 + 3;
        if (centre - half < free) continue;
        context.fillText(text, centre, top);
        free = centre + half;
      }
    };
    const last = reaches.at(-1);
    context.textAlign = "center";
    writeRow([...reaches.map(({ link, span }) => [this.nodeName(link, 0), across(span[0])]), [this.nodeName(last.link, 1), across(last.span[1])]], height - 19);
    context.fillStyle = colour("ink");
    const name = ({ table, row }) => (this.explorer.data.verdicts[table.ranks[row]][0] === "fail" ? "✕ " : "") + table.ids[row];
    writeRow(reaches.map((reach) => [name(reach), across((reach.span[0] + reach.span[1]) / 2)]), height - 5);
  }
}
