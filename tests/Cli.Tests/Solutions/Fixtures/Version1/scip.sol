solution status: optimal solution found
objective value:                                    1
x_Saw_2                                             1 	(obj:0)
x_Frase_1_2                                         1 	(obj:0)
x_Frase_1_2_1                                       1 	(obj:0)
x_end_1                                             1 	(obj:0)
y_Shaft_2                                           1 	(obj:0)
y_Pin_2                                             1 	(obj:0)
y_Cover_1_1                                         1 	(obj:0)
z_end_1                                             1 	(obj:1)
