* model base, formulation q0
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
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x_Saw_1   machine_Saw 1
    x_Saw_1   machines_in_1 1
    x_Saw_2   machine_Saw 1
    x_Saw_2   machines_in_2 1
    x_INOX_mill_1 machine_INOX_mill 1
    x_INOX_mill_1 machines_in_1 1
    x_INOX_mill_2 machine_INOX_mill 1
    x_INOX_mill_2 machines_in_2 1
    x_Frase_1 machine_Frase 1
    x_Frase_1 machines_in_1 1
    x_Frase_2 machine_Frase 1
    x_Frase_2 machines_in_2 1
    y_Pin_1   part_Pin  1
    y_Pin_1   parts_in_1 1
    y_Pin_2   part_Pin  1
    y_Pin_2   parts_in_2 1
    y_Cap_1_1 part_Cap  1
    y_Cap_1_1 parts_in_1 1
    y_Cap_1_2 part_Cap  1
    y_Cap_1_2 parts_in_2 1
    y_Cap_2_1 part_Cap  1
    y_Cap_2_1 parts_in_1 1
    y_Cap_2_2 part_Cap  1
    y_Cap_2_2 parts_in_2 1
    MARKER    'MARKER'                 'INTEND'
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
QUADOBJ
    x_Saw_1   y_Pin_2   1
    x_Saw_2   y_Pin_1   1
    x_INOX_mill_1 y_Pin_2 1
    x_INOX_mill_1 y_Cap_1_2 1
    x_INOX_mill_2 y_Pin_1 1
    x_INOX_mill_2 y_Cap_1_1 1
    x_Frase_1 y_Cap_1_2 1
    x_Frase_1 y_Cap_2_2 1
    x_Frase_2 y_Cap_1_1 1
    x_Frase_2 y_Cap_2_1 1
ENDATA
