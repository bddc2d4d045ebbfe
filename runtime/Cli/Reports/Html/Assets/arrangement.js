// The machine-part matrix in one order: a row per machine and a column per part.

class Arrangement {
  /** A layout without `machineCells` stands for the input's order, in which there are no cells. */
  constructor(shop, layout, rows, columns) {
    this.shop = shop;
    this.layout = layout;
    this.hasCells = layout.machineCells !== undefined;
    const byCell = (items, cells) => (this.hasCells ? items.sort((a, b) => cells[a] - cells[b]) : items);
    this.rows = rows ?? byCell(indices(shop.machines), layout.machineCells);
    this.columns = columns ?? byCell(indices(shop.parts), layout.partCells);
    this.rowOf = new Map(this.rows.map((machine, row) => [machine, row]));
  }

  planOf(part) {
    return this.shop.parts[part].plans[this.layout.partPlans[part]];
  }

  cellName(cell) {
    return this.layout.cellNames[cell] ?? `${cell + 1}`;
  }

  /** "inside", "exception", "void" or "blank"; and "use" for a one while there are no cells. */
  kindOf(machine, part, isUsed = this.planOf(part).route.includes(machine)) {
    if (!this.hasCells) return isUsed ? "use" : "blank";
    if (this.layout.machineCells[machine] === this.layout.partCells[part]) return isUsed ? "inside" : "void";
    return isUsed ? "exception" : "blank";
  }

  /** The rectangles on the diagonal, in rows and columns. A cell without machines or without parts has none. */
  blocks() {
    if (!this.hasCells) return [];
    const down = stretches(this.rows, this.layout.machineCells);
    return [...stretches(this.columns, this.layout.partCells)]
      .filter(([cell]) => down.has(cell))
      .map(([cell, { start, length }]) => ({
        cell,
        x: start,
        width: length,
        y: down.get(cell).start,
        height: down.get(cell).length,
      }));
  }

  /** Some neighbouring columns, with only the machines that they use. */
  closeUp(firstColumn, count) {
    const columns = this.columns.slice(firstColumn, firstColumn + count);
    const used = new Set(columns.flatMap((part) => this.planOf(part).route));
    return new Arrangement(this.shop, this.layout, this.rows.filter((machine) => used.has(machine)), columns);
  }

  describe(row, column) {
    const [machine, part] = [this.rows[row], this.columns[column]];
    const { name, plans } = this.shop.parts[part];
    const inCell = (cells, item) => (this.hasCells ? `, in cell ${this.cellName(cells[item])}` : "");
    return [
      MEANINGS[this.kindOf(machine, part)],
      `Machine ${this.shop.machines[machine]}${inCell(this.layout.machineCells, machine)}`,
      `Part ${name}${plans.length > 1 ? ` (plan ${this.planOf(part).name})` : ""}${inCell(this.layout.partCells, part)}`,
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

/** Where each cell's items start and how many they are, in a list that is sorted by cell. */
function stretches(items, cells) {
  const found = new Map();
  items.forEach((item, start) => {
    if (!found.has(cells[item])) found.set(cells[item], { start, length: 0 });
    found.get(cells[item]).length++;
  });
  return found;
}
