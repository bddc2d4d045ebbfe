Optimal - objective value 3.00000000
      0 x_Saw_1             1 0
      3 x_Mill_2            1 0
      4 y_Pin_1             1 0
      7 y_Cap_2             1 0
