* model base, formulation ql
NAME          base
ROWS
 N  objective
 E  machine_Saw
 E  machine_Frase_1
 E  machine_Frase_1_2
 E  machine_end
 L  machines_in_1
 L  machines_in_2
 E  part_Shaft
 E  part_Pin
 E  part_Cover
 L  parts_in_1
 L  parts_in_2
 G  outside_Saw_1
 G  outside_Saw_2
 G  outside_Frase_1_1
 G  outside_Frase_1_2
 G  outside_Frase_1_2_1
 G  outside_Frase_1_2_2
 G  outside_end_1
 G  outside_end_2
COLUMNS
    MARKER    'MARKER'                 'INTORG'
    x_Saw_1   machine_Saw 1
    x_Saw_1   machines_in_1 1
    x_Saw_1   outside_Saw_1 -3
    x_Saw_2   machine_Saw 1
    x_Saw_2   machines_in_2 1
    x_Saw_2   outside_Saw_2 -3
    x_Frase_1_1 machine_Frase_1 1
    x_Frase_1_1 machines_in_1 1
    x_Frase_1_1 outside_Frase_1_1 -2
    x_Frase_1_2 machine_Frase_1 1
    x_Frase_1_2 machines_in_2 1
    x_Frase_1_2 outside_Frase_1_2 -2
    x_Frase_1_2_1 machine_Frase_1_2 1
    x_Frase_1_2_1 machines_in_1 1
    x_Frase_1_2_1 outside_Frase_1_2_1 -1
    x_Frase_1_2_2 machine_Frase_1_2 1
    x_Frase_1_2_2 machines_in_2 1
    x_Frase_1_2_2 outside_Frase_1_2_2 -1
    x_end_1   machine_end 1
    x_end_1   machines_in_1 1
    x_end_1   outside_end_1 -2
    x_end_2   machine_end 1
    x_end_2   machines_in_2 1
    x_end_2   outside_end_2 -2
    y_Shaft_1 part_Shaft 1
    y_Shaft_1 parts_in_1 1
    y_Shaft_1 outside_Saw_1 1
    y_Shaft_1 outside_Frase_1_1 1
    y_Shaft_2 part_Shaft 1
    y_Shaft_2 parts_in_2 1
    y_Shaft_2 outside_Saw_2 1
    y_Shaft_2 outside_Frase_1_2 1
    y_Pin_1   part_Pin  1
    y_Pin_1   parts_in_1 1
    y_Pin_1   outside_Saw_1 1
    y_Pin_1   outside_Frase_1_1 1
    y_Pin_1   outside_end_1 1
    y_Pin_2   part_Pin  1
    y_Pin_2   parts_in_2 1
    y_Pin_2   outside_Saw_2 1
    y_Pin_2   outside_Frase_1_2 1
    y_Pin_2   outside_end_2 1
    y_Cover_1_1 part_Cover 1
    y_Cover_1_1 parts_in_1 1
    y_Cover_1_1 outside_Frase_1_2_2 -1
    y_Cover_1_1 outside_end_1 1
    y_Cover_1_2 part_Cover 1
    y_Cover_1_2 parts_in_2 1
    y_Cover_1_2 outside_Frase_1_2_1 -1
    y_Cover_1_2 outside_end_2 1
    y_Cover_2_1 part_Cover 1
    y_Cover_2_1 parts_in_1 1
    y_Cover_2_1 outside_Saw_2 -1
    y_Cover_2_1 outside_end_1 1
    y_Cover_2_2 part_Cover 1
    y_Cover_2_2 parts_in_2 1
    y_Cover_2_2 outside_Saw_1 -1
    y_Cover_2_2 outside_end_2 1
    MARKER    'MARKER'                 'INTEND'
    z_Saw_1   objective 1
    z_Saw_1   outside_Saw_1 1
    z_Saw_2   objective 1
    z_Saw_2   outside_Saw_2 1
    z_Frase_1_1 objective 1
    z_Frase_1_1 outside_Frase_1_1 1
    z_Frase_1_2 objective 1
    z_Frase_1_2 outside_Frase_1_2 1
    z_Frase_1_2_1 objective 1
    z_Frase_1_2_1 outside_Frase_1_2_1 1
    z_Frase_1_2_2 objective 1
    z_Frase_1_2_2 outside_Frase_1_2_2 1
    z_end_1   objective 1
    z_end_1   outside_end_1 1
    z_end_2   objective 1
    z_end_2   outside_end_2 1
RHS
    RHS       machine_Saw 1
    RHS       machine_Frase_1 1
    RHS       machine_Frase_1_2 1
    RHS       machine_end 1
    RHS       machines_in_1 2
    RHS       machines_in_2 2
    RHS       part_Shaft 1
    RHS       part_Pin  1
    RHS       part_Cover 1
    RHS       parts_in_1 2
    RHS       parts_in_2 2
    RHS       outside_Saw_1 -1
    RHS       outside_Saw_2 -1
    RHS       outside_Frase_1_2_1 -1
    RHS       outside_Frase_1_2_2 -1
RANGES
    RANGE     machines_in_1 1
    RANGE     machines_in_2 1
    RANGE     parts_in_1 1
    RANGE     parts_in_2 1
BOUNDS
 BV BOUND     x_Saw_1
 BV BOUND     x_Saw_2
 BV BOUND     x_Frase_1_1
 BV BOUND     x_Frase_1_2
 BV BOUND     x_Frase_1_2_1
 BV BOUND     x_Frase_1_2_2
 BV BOUND     x_end_1
 BV BOUND     x_end_2
 BV BOUND     y_Shaft_1
 BV BOUND     y_Shaft_2
 BV BOUND     y_Pin_1
 BV BOUND     y_Pin_2
 BV BOUND     y_Cover_1_1
 BV BOUND     y_Cover_1_2
 BV BOUND     y_Cover_2_1
 BV BOUND     y_Cover_2_2
ENDATA
