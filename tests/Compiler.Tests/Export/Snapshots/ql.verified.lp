\ model base, formulation ql
Minimize
 objective: 0 x_Saw_1 + 0 x_Saw_2 + 0 x_INOX_mill_1 + 0 x_INOX_mill_2 + 0 x_Frase_1 + 0 x_Frase_2 + 0 y_Pin_1
    + 0 y_Pin_2 + 0 y_Cap_1_1 + 0 y_Cap_1_2 + 0 y_Cap_2_1 + 0 y_Cap_2_2 + z_Saw_1 + z_Saw_2 + z_INOX_mill_1
    + z_INOX_mill_2 + z_Frase_1 + z_Frase_2
Subject To
 machine_Saw: x_Saw_1 + x_Saw_2 = 1
 machine_INOX_mill: x_INOX_mill_1 + x_INOX_mill_2 = 1
 machine_Frase: x_Frase_1 + x_Frase_2 = 1
 machines_in_1__min: x_Saw_1 + x_INOX_mill_1 + x_Frase_1 >= 1
 machines_in_1__max: x_Saw_1 + x_INOX_mill_1 + x_Frase_1 <= 2
 machines_in_2__min: x_Saw_2 + x_INOX_mill_2 + x_Frase_2 >= 1
 machines_in_2__max: x_Saw_2 + x_INOX_mill_2 + x_Frase_2 <= 2
 part_Pin: y_Pin_1 + y_Pin_2 = 1
 part_Cap: y_Cap_1_1 + y_Cap_1_2 + y_Cap_2_1 + y_Cap_2_2 = 1
 parts_in_1__min: y_Pin_1 + y_Cap_1_1 + y_Cap_2_1 >= 1
 parts_in_1__max: y_Pin_1 + y_Cap_1_1 + y_Cap_2_1 <= 2
 parts_in_2__min: y_Pin_2 + y_Cap_1_2 + y_Cap_2_2 >= 1
 parts_in_2__max: y_Pin_2 + y_Cap_1_2 + y_Cap_2_2 <= 2
 outside_Saw_1: z_Saw_1 - x_Saw_1 + y_Pin_1 >= 0
 outside_Saw_2: z_Saw_2 - x_Saw_2 + y_Pin_2 >= 0
 outside_INOX_mill_1: z_INOX_mill_1 - 2 x_INOX_mill_1 + y_Pin_1 - y_Cap_1_2 >= -1
 outside_INOX_mill_2: z_INOX_mill_2 - 2 x_INOX_mill_2 + y_Pin_2 - y_Cap_1_1 >= -1
 outside_Frase_1: z_Frase_1 - x_Frase_1 + y_Cap_1_1 + y_Cap_2_1 >= 0
 outside_Frase_2: z_Frase_2 - x_Frase_2 + y_Cap_1_2 + y_Cap_2_2 >= 0
Binaries
 x_Saw_1
 x_Saw_2
 x_INOX_mill_1
 x_INOX_mill_2
 x_Frase_1
 x_Frase_2
 y_Pin_1
 y_Pin_2
 y_Cap_1_1
 y_Cap_1_2
 y_Cap_2_1
 y_Cap_2_2
End
