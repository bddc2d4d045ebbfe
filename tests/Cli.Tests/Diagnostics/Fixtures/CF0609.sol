x_Saw_1 1
x_Saw_1 1
