Optimal - objective value 0.00000000
      0 x_Lathe_1           1 0
