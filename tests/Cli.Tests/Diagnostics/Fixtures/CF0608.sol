# Objective value = 0
x_Saw_1 1
x_Saw_2 0
