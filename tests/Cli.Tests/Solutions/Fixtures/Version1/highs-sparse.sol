Model status
Optimal

# Primal solution values
Feasible
Objective 1
# Columns -8
x_Saw_1 1 0
x_Frase_1_1 1 2
x_Frase_1_2_2 1 5
x_end_2 1 7
y_Shaft_1 1 8
y_Pin_1 1 10
y_Cover_1_2 1 13
z_end_2 1 23
