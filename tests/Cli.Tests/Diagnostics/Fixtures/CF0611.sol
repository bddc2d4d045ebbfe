Optimal - objective value 0.00000000
      0 x_Saw_1           0.5 0
      1 x_Saw_2           0.5 0
