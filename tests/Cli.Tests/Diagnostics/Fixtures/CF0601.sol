Welcome to the CBC MILP Solver
Version: 2.10.8
