Columns
    Index Status        Lower        Upper       Primal         Dual  Type        Name
        0                   0            1            1               Integer     x_Saw_1
        1                   0            1            0               Integer     x_Saw_2
        2                   0            1            1               Integer     x_Frase_1_1
        3                   0            1            0               Integer     x_Frase_1_2
        4                   0            1            0               Integer     x_Frase_1_2_1
        5                   0            1            1               Integer     x_Frase_1_2_2
        6                   0            1            0               Integer     x_end_1
        7                   0            1            1               Integer     x_end_2
        8                   0            1            1               Integer     y_Shaft_1
        9                   0            1            0               Integer     y_Shaft_2
       10                   0            1            1               Integer     y_Pin_1
       11                   0            1            0               Integer     y_Pin_2
       12                   0            1            0               Integer     y_Cover_1_1
       13                   0            1            1               Integer     y_Cover_1_2
       14                   0            1            0               Integer     y_Cover_2_1
       15                   0            1            0               Integer     y_Cover_2_2
       16                   0          inf            0               Continuous  z_Saw_1
       17                   0          inf            0               Continuous  z_Saw_2
       18                   0          inf            0               Continuous  z_Frase_1_1
       19                   0          inf            0               Continuous  z_Frase_1_2
       20                   0          inf            0               Continuous  z_Frase_1_2_1
       21                   0          inf            0               Continuous  z_Frase_1_2_2
       22                   0          inf            0               Continuous  z_end_1
       23                   0          inf            1               Continuous  z_end_2
Rows
    Index Status        Lower        Upper       Primal         Dual  Name
        0                   1            1            1               machine_Saw
        1                   1            1            1               machine_Frase_1
        2                   1            1            1               machine_Frase_1_2
        3                   1            1            1               machine_end
        4                   1            2            2               machines_in_1
        5                   1            2            2               machines_in_2
        6                   1            1            1               part_Shaft
        7                   1            1            1               part_Pin
        8                   1            1            1               part_Cover
        9                   1            2            2               parts_in_1
       10                   1            2            1               parts_in_2
       11                  -1          inf           -1               outside_Saw_1
       12                  -1          inf            0               outside_Saw_2
       13                   0          inf            0               outside_Frase_1_1
       14                   0          inf            0               outside_Frase_1_2
       15                  -1          inf           -1               outside_Frase_1_2_1
       16                  -1          inf           -1               outside_Frase_1_2_2
       17                   0          inf            1               outside_end_1
       18                   0          inf            0               outside_end_2

Model status: Optimal

Objective value: 1
