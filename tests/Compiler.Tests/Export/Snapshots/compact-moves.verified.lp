\ model base, formulation compact
\ moves = objective * 0.5
Minimize
 objective: 0 x_Saw_1 + 0 x_Saw_2 + 0 x_INOX_mill_1 + 0 x_INOX_mill_2 + 0 x_Frase_1 + 0 x_Frase_2 + 0 z_Saw_INOX_mill_1
    + 0 z_Saw_INOX_mill_2 + 0 z_INOX_mill_Frase_1 + 0 z_INOX_mill_Frase_2 + 0 d_Saw_INOX_mill + 0 d_INOX_mill_Frase
    + 0 u_Pin + 0 u_Cap_1 + 0 u_Cap_2 + 0 c_Cap_1_INOX_mill_Frase + total
Subject To
 machine_Saw: x_Saw_1 + x_Saw_2 = 1
 machine_INOX_mill: x_INOX_mill_1 + x_INOX_mill_2 = 1
 machine_Frase: x_Frase_1 + x_Frase_2 = 1
 min_machines_1: x_Saw_1 + x_INOX_mill_1 + x_Frase_1 >= 1
 min_machines_2: x_Saw_2 + x_INOX_mill_2 + x_Frase_2 >= 1
 max_machines_1: x_Saw_1 + x_INOX_mill_1 + x_Frase_1 <= 2
 max_machines_2: x_Saw_2 + x_INOX_mill_2 + x_Frase_2 <= 2
 order_INOX_mill_2: x_INOX_mill_2 <= 0
 leaves_Saw_INOX_mill_1: z_Saw_INOX_mill_1 - x_Saw_1 + x_INOX_mill_1 >= 0
 leaves_Saw_INOX_mill_2: z_Saw_INOX_mill_2 - x_Saw_2 + x_INOX_mill_2 >= 0
 leaves_INOX_mill_Frase_1: z_INOX_mill_Frase_1 - x_INOX_mill_1 + x_Frase_1 >= 0
 leaves_INOX_mill_Frase_2: z_INOX_mill_Frase_2 - x_INOX_mill_2 + x_Frase_2 >= 0
 cut_Saw_INOX_mill: z_Saw_INOX_mill_1 + z_Saw_INOX_mill_2 - d_Saw_INOX_mill = 0
 cut_INOX_mill_Frase: z_INOX_mill_Frase_1 + z_INOX_mill_Frase_2 - d_INOX_mill_Frase = 0
 neighbours_INOX_mill: d_INOX_mill_Frase + d_Saw_INOX_mill >= 1
 part_Pin: u_Pin = 1
 part_Cap: u_Cap_1 + u_Cap_2 = 1
 crosses_Cap_1_INOX_mill_Frase: c_Cap_1_INOX_mill_Frase - u_Cap_1 - d_INOX_mill_Frase >= -1
 sum: total - 5 d_Saw_INOX_mill - 2 c_Cap_1_INOX_mill_Frase >= 0
Generals
 total
Binaries
 x_Saw_1
 x_Saw_2
 x_INOX_mill_1
 x_INOX_mill_2
 x_Frase_1
 x_Frase_2
End
