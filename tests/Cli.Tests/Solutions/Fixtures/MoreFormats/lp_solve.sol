
Value of objective function: 1.00000000

Actual values of the variables:
x_Saw_1                         1
x_Saw_2                         0
x_Frase_1_1                     1
x_Frase_1_2                     0
x_Frase_1_2_1                   0
x_Frase_1_2_2                   1
x_end_1                         0
x_end_2                         1
y_Shaft_1                       1
y_Shaft_2                       0
y_Pin_1                         1
y_Pin_2                         0
y_Cover_1_1                     0
y_Cover_1_2                     1
y_Cover_2_1                     0
y_Cover_2_2                     0
z_Saw_1                         0
z_Saw_2                         0
z_Frase_1_1                     0
z_Frase_1_2                     0
z_Frase_1_2_1                   0
z_Frase_1_2_2                   0
z_end_1                         0
z_end_2                         1

Actual values of the constraints:
machine_Saw                     1
machine_Frase_1                 1
machine_Frase_1_2               1
machine_end                     1
machines_in_1                   2
machines_in_2                   2
part_Shaft                      1
part_Pin                        1
part_Cover                      1
parts_in_1                      2
parts_in_2                      1
outside_Saw_1                  -1
outside_Saw_2                   0
outside_Frase_1_1               0
outside_Frase_1_2               0
outside_Frase_1_2_1            -1
outside_Frase_1_2_2            -1
outside_end_1                   1
outside_end_2                   0
