// Runs npm's HiGHS like the highs program: node highs.js MODEL SOLUTION
const fs = require("fs");
const [model, solution] = process.argv.slice(2);

// On the tests' small models, optimizing the WebAssembly costs several times the solve.
require("v8").setFlagsFromString("--liftoff-only");

require("highs")({ print: console.log, printErr: console.error }).then(highs => {
  const solver = highs.createModel();
  solver.options.set("output_flag", true);
  solver.readModel({ format: model.endsWith(".lp") ? "lp" : "mps", data: fs.readFileSync(model) });
  solver.run();
  fs.writeFileSync(solution, solver.exportSolution());
});
