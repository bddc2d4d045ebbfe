// The machine-part matrix in one order: a column per part, and a row per station, which is one work centre in one cell.

const SPLIT = -1;

class Arrangement {
  /** A layout without `stations` stands for the input's order, in which there are no cells and each work centre is one row. */
  constructor(shop, layout) {
    this.shop = shop;
    this.layout = layout;
    this.hasCells = layout.stations !== undefined;
    this.stations = layout.stations ?? indices(shop.machines).map((machine) => ({ machine }));
    this.rows = indices(this.stations);
    this.columns = indices(shop.parts);
    if (this.hasCells) this.columns.sort((a, b) => layout.partCells[a] - layout.partCells[b]);

    this.stationsOf = shop.machines.map(() => []);
    this.stations.forEach(({ machine }, station) => this.stationsOf[machine].push(station));
    this.stated = new Map();
    for (const [part, machine, station, cause, ...places] of layout.exceptions ?? []) {
      this.stated.set(part * shop.machines.length + machine, { station, kind: "exception", cause: layout.causes[cause], places });
    }
  }

  planOf(part) {
    return this.shop.parts[part].plans[this.layout.partPlans[part]];
  }

  cellName(cell) {
    return this.layout.cellNames[cell] ?? `${cell + 1}`;
  }

  label(station) {
    const { machine, count } = this.stations[station];
    return count > 1 ? `${count} × ${this.shop.machines[machine]}` : this.shop.machines[machine];
  }

  /** The one station that marks a part's use of a machine, and the mark's kind. Exceptions are stated only for work centres. */
  useOf(part, machine) {
    const stated = this.stated.get(part * this.shop.machines.length + machine);
    if (stated !== undefined) return stated;

    const stations = this.stationsOf[machine];
    if (!this.hasCells) return { station: stations[0], kind: "use" };
    const home = stations.find((station) => this.stations[station].cell === this.layout.partCells[part]);
    return home === undefined
      ? { station: stations[0], kind: "exception", places: [this.stations[stations[0]].cell] }
      : { station: home, kind: "inside" };
  }

  /** "inside", "exception", "void" or "blank"; and "use" for a one while there are no cells. */
  kindOf(station, part) {
    const { machine, cell } = this.stations[station];
    const isInBlock = this.hasCells && cell === this.layout.partCells[part];
    if (!this.planOf(part).route.includes(machine)) return isInBlock ? "void" : "blank";
    const use = this.useOf(part, machine);
    return use.station === station ? use.kind : "blank";
  }

  whereDone({ places, cause }) {
    const where = places.map((place) => (place === SPLIT ? "split among cells" : `in cell ${this.cellName(place)}`))
      .join(" and ");
    return `Done ${where}${cause === undefined ? "" : ` (${cause})`}`;
  }

  /** The rectangles on the diagonal, in rows and columns. A cell without machines or without parts has none. */
  blocks() {
    if (!this.hasCells) return [];
    const down = stretches(this.rows.map((station) => this.stations[station].cell));
    return [...stretches(this.columns.map((part) => this.layout.partCells[part]))]
      .filter(([cell]) => down.has(cell))
      .map(([cell, { start, length }]) => ({
        cell,
        x: start,
        width: length,
        y: down.get(cell).start,
        height: down.get(cell).length,
      }));
  }

  /** Some neighbouring columns, with only the stations that they use. */
  closeUp(firstColumn, count) {
    const columns = this.columns.slice(firstColumn, firstColumn + count);
    const used = new Set(columns.flatMap((part) => this.planOf(part).route.map((machine) => this.useOf(part, machine).station)));
    return Object.assign(Object.create(this), { columns, rows: this.rows.filter((station) => used.has(station)) });
  }

  describe(row, column) {
    const [station, part] = [this.rows[row], this.columns[column]];
    const { machine, cell } = this.stations[station];
    const { name, plans } = this.shop.parts[part];
    const [kind, use] = [this.kindOf(station, part), this.useOf(part, machine)];
    const inCell = (index) => (this.hasCells ? `, in cell ${this.cellName(index)}` : "");
    return [
      MEANINGS[kind],
      `Machine ${this.label(station)}${inCell(cell)}`,
      `Part ${name}${plans.length > 1 ? ` (plan ${this.planOf(part).name})` : ""}${inCell(this.layout.partCells?.[part])}`,
      ...(kind === "exception" && use.cause !== undefined ? [this.whereDone(use)] : []),
    ];
  }
}

const MEANINGS = {
  use: "The part uses the machine",
  inside: "Made in its own cell",
  exception: "Exception: the part leaves its cell",
  void: "Void: same cell, but not used",
  blank: "Not used",
};

/** Where each cell's items start and how many they are, from the sorted list of the items' cells. */
function stretches(cells) {
  const found = new Map();
  cells.forEach((cell, start) => {
    if (!found.has(cell)) found.set(cell, { start, length: 0 });
    found.get(cell).length++;
  });
  return found;
}
