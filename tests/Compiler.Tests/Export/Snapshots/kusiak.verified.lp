\ model base, formulation kusiak
Maximize
 objective: 0 x_Pin__Pin + x_Pin__Cap_1 + 0 x_Pin__Cap_2 + x_Cap_1__Pin + 0 x_Cap_1__Cap_1 + 2 x_Cap_1__Cap_2
    + 0 x_Cap_2__Pin + 2 x_Cap_2__Cap_1 + 0 x_Cap_2__Cap_2
Subject To
 part_Pin: x_Pin__Pin + x_Pin__Cap_1 + x_Pin__Cap_2 = 1
 part_Cap: x_Cap_1__Pin + x_Cap_1__Cap_1 + x_Cap_1__Cap_2 + x_Cap_2__Pin + x_Cap_2__Cap_1 + x_Cap_2__Cap_2 = 1
 cells: x_Pin__Pin + x_Cap_1__Cap_1 + x_Cap_2__Cap_2 = 2
 joins_Pin__Pin: x_Pin__Pin <= 1
 joins_Pin__Cap_1: x_Pin__Cap_1 - x_Cap_1__Cap_1 <= 0
 joins_Pin__Cap_2: x_Pin__Cap_2 - x_Cap_2__Cap_2 <= 0
 joins_Cap_1__Pin: x_Cap_1__Pin - x_Pin__Pin <= 0
 joins_Cap_1__Cap_1: x_Cap_1__Cap_1 <= 1
 joins_Cap_1__Cap_2: x_Cap_1__Cap_2 - x_Cap_2__Cap_2 <= 0
 joins_Cap_2__Pin: x_Cap_2__Pin - x_Pin__Pin <= 0
 joins_Cap_2__Cap_1: x_Cap_2__Cap_1 - x_Cap_1__Cap_1 <= 0
 joins_Cap_2__Cap_2: x_Cap_2__Cap_2 <= 1
Binaries
 x_Pin__Pin
 x_Pin__Cap_1
 x_Pin__Cap_2
 x_Cap_1__Pin
 x_Cap_1__Cap_1
 x_Cap_1__Cap_2
 x_Cap_2__Pin
 x_Cap_2__Cap_1
 x_Cap_2__Cap_2
End
