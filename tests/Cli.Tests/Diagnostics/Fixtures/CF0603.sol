solution status: optimal solution found
objective value: 0
x_Saw_1 is one
