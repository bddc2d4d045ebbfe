* model base, formulation ql
NAME          base
ROWS
 N  objective
 E  machine_Saw
 E  machine_INOX_mill
 E  machine_Frase
 L  machines_in_1
 L  machines_in_2
 E  part_Pin
 E  part_Cap
 L  parts_in_1
 L  parts_in_2
 G  outside_Saw_1
 G  outside_Saw_2
 G  outside_INOX_mill_1
 G  outside_INOX_mill_2
 G  outside_Frase_1
 G  outside_Frase_2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x_Saw_1   machine_Saw 1
    x_Saw_1   machines_in_1 1
    x_Saw_1   outside_Saw_1 -1
    x_Saw_2   machine_Saw 1
    x_Saw_2   machines_in_2 1
    x_Saw_2   outside_Saw_2 -1
    x_INOX_mill_1 machine_INOX_mill 1
    x_INOX_mill_1 machines_in_1 1
    x_INOX_mill_1 outside_INOX_mill_1 -2
    x_INOX_mill_2 machine_INOX_mill 1
    x_INOX_mill_2 machines_in_2 1
    x_INOX_mill_2 outside_INOX_mill_2 -2
    x_Frase_1 machine_Frase 1
    x_Frase_1 machines_in_1 1
    x_Frase_1 outside_Frase_1 -1
    x_Frase_2 machine_Frase 1
    x_Frase_2 machines_in_2 1
    x_Frase_2 outside_Frase_2 -1
    y_Pin_1   part_Pin  1
    y_Pin_1   parts_in_1 1
    y_Pin_1   outside_Saw_1 1
    y_Pin_1   outside_INOX_mill_1 1
    y_Pin_2   part_Pin  1
    y_Pin_2   parts_in_2 1
    y_Pin_2   outside_Saw_2 1
    y_Pin_2   outside_INOX_mill_2 1
    y_Cap_1_1 part_Cap  1
    y_Cap_1_1 parts_in_1 1
    y_Cap_1_1 outside_INOX_mill_2 -1
    y_Cap_1_1 outside_Frase_1 1
    y_Cap_1_2 part_Cap  1
    y_Cap_1_2 parts_in_2 1
    y_Cap_1_2 outside_INOX_mill_1 -1
    y_Cap_1_2 outside_Frase_2 1
    y_Cap_2_1 part_Cap  1
    y_Cap_2_1 parts_in_1 1
    y_Cap_2_1 outside_Frase_1 1
    y_Cap_2_2 part_Cap  1
    y_Cap_2_2 parts_in_2 1
    y_Cap_2_2 outside_Frase_2 1
    MARKER    'MARKER'                 'INTEND'
    z_Saw_1   objective 1
    z_Saw_1   outside_Saw_1 1
    z_Saw_2   objective 1
    z_Saw_2   outside_Saw_2 1
    z_INOX_mill_1 objective 1
    z_INOX_mill_1 outside_INOX_mill_1 1
    z_INOX_mill_2 objective 1
    z_INOX_mill_2 outside_INOX_mill_2 1
    z_Frase_1 objective 1
    z_Frase_1 outside_Frase_1 1
    z_Frase_2 objective 1
    z_Frase_2 outside_Frase_2 1
RHS
    RHS       machine_Saw 1
    RHS       machine_INOX_mill 1
    RHS       machine_Frase 1
    RHS       machines_in_1 2
    RHS       machines_in_2 2
    RHS       part_Pin  1
    RHS       part_Cap  1
    RHS       parts_in_1 2
    RHS       parts_in_2 2
    RHS       outside_INOX_mill_1 -1
    RHS       outside_INOX_mill_2 -1
RANGES
    RANGE     machines_in_1 1
    RANGE     machines_in_2 1
    RANGE     parts_in_1 1
    RANGE     parts_in_2 1
BOUNDS
 BV BOUND     x_Saw_1
 BV BOUND     x_Saw_2
 BV BOUND     x_INOX_mill_1
 BV BOUND     x_INOX_mill_2
 BV BOUND     x_Frase_1
 BV BOUND     x_Frase_2
 BV BOUND     y_Pin_1
 BV BOUND     y_Pin_2
 BV BOUND     y_Cap_1_1
 BV BOUND     y_Cap_1_2
 BV BOUND     y_Cap_2_1
 BV BOUND     y_Cap_2_2
ENDATA
