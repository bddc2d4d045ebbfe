Model status
Optimal

# Primal solution values
Feasible
Objective 0
# Columns 12
x_Saw_1 1
x_Saw_2 0
