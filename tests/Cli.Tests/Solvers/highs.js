// Runs npm's HiGHS like the highs program: node highs.js MODEL SOLUTION [OPTION=NUMBER ...]
const fs = require("fs");
const [model, solution, ...options] = process.argv.slice(2);

require("highs")({ print: console.log, printErr: console.error }).then(highs => {
  const solver = highs.createModel();
  solver.options.set("output_flag", true);
  for (const [name, value] of options.map(option => option.split("="))) {
    solver.options.set(name, Number(value));
  }

  solver.readModel({ format: model.endsWith(".lp") ? "lp" : "mps", data: fs.readFileSync(model) });
  solver.run();
  fs.writeFileSync(solution, solver.exportSolution());
});
