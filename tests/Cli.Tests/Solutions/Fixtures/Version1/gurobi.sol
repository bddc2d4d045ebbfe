# Solution for model base
# Objective value = 1
x_Saw_1 1
x_Saw_2 -0
x_Frase_1_1 1
x_Frase_1_2 0
x_Frase_1_2_1 0
x_Frase_1_2_2 1
x_end_1 0
x_end_2 1
y_Shaft_1 1
y_Shaft_2 0
y_Pin_1 1
y_Pin_2 0
y_Cover_1_1 0
y_Cover_1_2 1
y_Cover_2_1 0
y_Cover_2_2 0
z_Saw_1 0
z_Saw_2 0
z_Frase_1_1 0
z_Frase_1_2 0
z_Frase_1_2_1 0
z_Frase_1_2_2 0
z_end_1 0
z_end_2 1
MPS_Rgmachines_in_1 0
