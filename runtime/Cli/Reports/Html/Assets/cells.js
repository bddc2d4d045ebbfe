// The table of parts in each cell's card, and the search over them. A plant's rows are made only when they are asked for.

const MOST_PARTS_LISTED_AT_ONCE = 300;
const FOUND_ROWS = 5;
const MOST_STEPS_SHOWN = 20;
const LONG_ROUTE_LETTERS = 50;
const MORE_ROWS = 1000;

function listParts(section, arrangement) {
  const { shop, layout } = arrangement;
  const cards = [...section.querySelectorAll(".card")];
  const families = cards.map(() => []);
  layout.partCells.forEach((cell, part) => families[cell]?.push(part));
  const isPlant = shop.parts.length > MOST_PARTS_LISTED_AT_ONCE;
  const letters = (part) =>
    [...new Set(arrangement.planOf(part).route)].map((machine) => shop.machines[machine]).join(" → ").length;
  const oftenLongerThan = (most) => indices(shop.parts).filter((part) => letters(part) > most).length > shop.parts.length / 4;
  const holder = section.querySelector(".cards");
  holder.classList.toggle("wide", isPlant || oftenLongerThan(LONG_ROUTE_LETTERS));
  holder.classList.toggle("plant", isPlant);
  holder.classList.toggle("full-width", !isPlant && oftenLongerThan(2 * LONG_ROUTE_LETTERS));
  const columns = partColumns(arrangement);

  const prompt = "Find a machine or a part";
  const search = html("input", { type: "search", placeholder: prompt, "aria-label": prompt });
  const nothing = html("p", { class: "note", role: "status" }, "No machine or part has such a name.");
  search.oninput = () => {
    const wanted = search.value.trim().toLowerCase();
    const matches = (name) => name.toLowerCase().includes(wanted);
    const isExact = (part) => shop.parts[part].name.toLowerCase() === wanted;
    cards.forEach((card, cell) => {
      const parts = families[cell].filter((part) => matches(shop.parts[part].name)).sort((a, b) => isExact(b) - isExact(a));
      const machines = [...card.querySelectorAll(".machines li")];
      machines.forEach((item) => item.classList.toggle("found", wanted !== "" && matches(item.textContent)));
      card.hidden = parts.length === 0 && !machines.some((item) => matches(item.textContent));
      fillParts(card, parts, !isPlant ? Infinity : wanted === "" ? 0 : FOUND_ROWS, columns);
    });
    nothing.hidden = cards.some((card) => !card.hidden);
  };
  section.querySelector("header").append(search);
  section.append(nothing);
  search.oninput();
}

function partColumns(arrangement) {
  const { parts } = arrangement.shop;
  return [
    { heading: "Part", content: (part) => html("span", { class: "name" }, parts[part].name) },
    parts.some((part) => part.plans.length > 1) && {
      heading: "Plan",
      content: (part) => (parts[part].plans.length > 1 ? arrangement.planOf(part).name : ""),
    },
    { heading: "Route", style: "route", content: (part) => drawRoute(arrangement, part) },
    parts.some((part) => part.demand !== 1) && {
      heading: "Demand",
      style: "number",
      content: (part) => formatNumber(parts[part].demand),
    },
  ].filter(Boolean);
}

function fillParts(card, parts, count, columns) {
  const holder = card.querySelector(".parts");
  const row = (tag, content) =>
    html("tr", {}, columns.map((column) => html(tag, { class: column.style ?? "" }, content(column))));
  const rows = parts.slice(0, count).map((part) => row("td", (column) => column.content(part)));
  const head = html("thead", {}, row("th", (column) => column.heading));
  holder.replaceChildren(rows.length > 0 ? html("table", {}, head, html("tbody", {}, rows)) : "");
  if (parts.length > count) {
    const label = `Show ${formatCount(Math.min(parts.length - count, MORE_ROWS), count > 0 ? "more part" : "part")}`;
    const button = html("button", { type: "button" }, label);
    button.onclick = () => fillParts(card, parts, count + MORE_ROWS, columns);
    holder.append(html("p", { class: "note" }, button));
  }
}

/** A production log can give a part hundreds of operations. Such a route is shown as the machines that it uses. */
function drawRoute(arrangement, part) {
  const { route, ordered } = arrangement.planOf(part);
  const isSummed = route.length > MOST_STEPS_SHOWN;
  const steps = (isSummed || !ordered ? [...new Set(route)] : route).map((machine, step) => {
    const use = arrangement.useOf(part, machine);
    const style = use.kind === "exception" ? { class: "name away", title: arrangement.whereDone(use) } : { class: "name" };
    const name = html("span", style, arrangement.shop.machines[machine]);
    return [step > 0 && (ordered && !isSummed ? " → " : ", "), name];
  });
  return [steps, isSummed && html("span", { class: "note" }, ` (${formatCount(route.length, "operation")})`)];
}
