// A cell's line: its stations from top to bottom, with forward flows as arcs on the right and backward ones on the left.

const LINE = { width: 250, pitch: 38, box: 24, longestLabel: 20, thickest: 8 };

/** A closed panel is drawn when it is first opened, so that a plant's lines cost nothing until then. */
function setUpLines(section, lines, arrangement) {
  const largest = Math.max(...lines.map((line) => line.flows[0].amount));
  for (const line of lines) {
    const panel = section.querySelector(`[data-cell="${line.cell}"]`);
    const figure = panel.querySelector("figure");
    const draw = () => {
      if (panel.open && figure.childElementCount === 0) {
        figure.append(drawLine(line.stations.map((station) => arrangement.label(station)), line.flows, largest));
      }
    };
    panel.addEventListener("toggle", draw);
    draw();
  }
}

/** `flows` come largest first, and name positions. The thickest arc stands for `largest`. */
function drawLine(names, flows, largest) {
  const labels = names.map((name) => shorten(name, LINE.longestLabel));
  const half = widestText(labels, 13) / 2 + 10;
  const middle = (position) => (position + 0.5) * LINE.pitch;
  const longest = Math.max(2, ...flows.map((flow) => Math.abs(flow.to - flow.from)));
  const room = Math.max(50, 6 * longest, LINE.width / 2 - half - 8);

  const arcs = flows.map(({ from, to, amount }) => {
    const side = to > from ? 1 : -1;
    const width = 1 + (LINE.thickest - 1) * (amount / largest);
    const reach = 24 + ((room - 24) * (Math.abs(to - from) - 1)) / (longest - 1);

    // An arc leaves a box on the side that it is bound for, so that arrivals and departures do not cover each other.
    const arc = drawArc(side, half, middle(from) + 5 * side, middle(to) - 5 * side, reach, width);
    const trips = `${formatCount(amount, "trip")} ${side > 0 ? "forward" : "backward"}`;
    explainOnHover(arc, () => [`${names[from]} to ${names[to]}`, trips]);
    return arc;
  });
  const boxes = labels.map((label, position) => [
    svg("rect", { class: "station", x: -half, y: middle(position) - LINE.box / 2, width: 2 * half, height: LINE.box, rx: 4 }),
    svg("text", { y: middle(position) }, label),
  ]);
  const edge = half + room + 8;
  const viewBox = `${-edge} 0 ${2 * edge} ${names.length * LINE.pitch}`;
  const style = `max-width: ${2.2 * edge}px`;
  return svg("svg", { viewBox, style, role: "img", "aria-label": names.join(", then ") }, arcs.reverse(), boxes);
}

function drawArc(side, half, start, end, reach, width) {
  const [head, wing] = [6 + width / 2, 2.5 + width / 2];
  const [edge, neck, bend] = [side * half, side * (half + head), side * (half + (4 * reach) / 3)];
  return svg(
    "g",
    { class: `arc ${side > 0 ? "forward" : "backward"}` },
    svg("path", { class: "shaft", d: `M${edge} ${start}C${bend} ${start} ${bend} ${end} ${neck} ${end}`, "stroke-width": width }),
    svg("path", { d: `M${edge} ${end}L${neck} ${end - wing}v${2 * wing}z` }),
  );
}
