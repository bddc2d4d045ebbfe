Optimal - objective value 0.00000000
      0 x_Saw_1             2 0
