// The trade-off chart: a point per run, on two measures of the reader's choice.

const CHART = { width: 480, height: 320, left: 76, right: 24, top: 20, bottom: 52 };

/** Returns a function that marks the picked run. */
function setUpTradeOff(figure, { measures, across, up, runs }, pick) {
  const chooser = (label, chosen) => {
    const select = html("select", { "aria-label": label }, measures.map((name) => html("option", {}, name)));
    select.value = chosen;
    select.onchange = draw;
    return select;
  };
  const [upChooser, acrossChooser] = [chooser("Vertical axis", up), chooser("Horizontal axis", across)];
  const holder = html("div");
  figure.prepend(html("figcaption", {}, upChooser, " against ", acrossChooser), holder);

  let picked;
  function draw() {
    const hadFocus = holder.contains(document.activeElement);
    holder.replaceChildren(drawChart(runs, acrossChooser.value, upChooser.value, picked, pick));
    if (hadFocus) holder.querySelector(".picked")?.focus();
  }

  return (number) => {
    picked = number;
    draw();
  };
}

function drawChart(allRuns, across, up, picked, pick) {
  const { width, height, left, right, top, bottom } = CHART;
  const runs = allRuns.filter((run) => run[across] !== null && run[up] !== null);
  const x = makeScale(runs.map((run) => run[across]), left + 22, width - right);
  const y = makeScale(runs.map((run) => run[up]), height - bottom - 18, top);
  const place = (run) => `${x.at(run[across])} ${y.at(run[up])}`;

  // A line suggests steps along the axis, so only a model whose runs each have their own place on it gets one.
  const lines = groupBy(runs, (run) => run.model)
    .filter((steps) => steps.length > 1 && new Set(steps.map((run) => run[across])).size === steps.length)
    .map((steps) => svg("path", { class: "line", d: `M${steps.sort((a, b) => a[across] - b[across]).map(place).join("L")}` }));
  const tick = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 6 }).format;
  return svg(
    "svg",
    { viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": `${up} against ${across}` },
    y.ticks.map((value) => [
      svg("path", { class: "rules", d: `M${left} ${y.at(value)}H${width}` }),
      svg("text", { x: left - 8, y: y.at(value), "text-anchor": "end" }, tick(value)),
    ]),
    svg("path", { class: "axis", d: `M${left} ${height - bottom}H${width}` }),
    x.ticks.map((value) => svg("text", { x: x.at(value), y: height - bottom + 16, "text-anchor": "middle" }, tick(value))),
    svg("text", { class: "axis-title", x: (left + width) / 2, y: height - 12 }, across),
    svg("text", { class: "axis-title", transform: `translate(10 ${(top + height - bottom) / 2}) rotate(-90)` }, up),
    lines,
    groupBy(runs, place).map((tied) => drawPoint(tied, place(tied[0]), picked, pick)),
  );
}

/** Runs with equal figures share a point, and each click on it picks the next of them. */
function drawPoint(tied, place, picked, pick) {
  const current = tied.findIndex((run) => run.number === picked);
  const [shown, next] = [tied[Math.max(0, current)], tied[(current + 1) % tied.length]];
  const style = `point${shown.proven ? " proven" : ""}${current >= 0 ? " picked" : ""}`;
  const title = `Run ${shown.number}: ${shown.name}`;
  const point = svg(
    "g",
    { class: style, transform: `translate(${place})`, role: "button", tabindex: 0, "aria-label": title },
    svg("circle", { class: "halo", r: 16 }),
    svg("circle", { r: 11 }),
    svg("text", {}, `${shown.number}`),
    tied.length > 1 && svg("text", { class: "tied", x: 15, y: -15 }, `+${tied.length - 1}`),
  );
  point.onclick = () => pick(next.number);
  point.onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    pick(next.number);
  };
  const others = tied.length > 1 ? [`${formatCount(tied.length, "run")} meet here; each click picks the next`] : [];
  explainOnHover(point, () => [title, shown.verdict, ...others]);
  return point;
}

/** Maps the values onto the stretch from `start` to `end`, between round ticks. */
function makeScale(values, start, end) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = (most - least || most || 1) / 5;
  const round = [1, 2, 5, 10].map((factor) => factor * 10 ** Math.floor(Math.log10(rough))).find((size) => size >= rough);
  const step = values.every(Number.isInteger) ? Math.max(1, round) : round;
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    at: (value) => start + (end - start) * (last === first ? 0.5 : (value / step - first) / (last - first)),
  };
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}
